// Stand-ins for five functions of the C and C++ libraries, whose code and tables would add a tenth
// to the module. CMakeLists.txt has the linker send every call of `f` to `__wrap_f`.
#include <cstdarg>
#include <cstddef>
#include <cstdlib>
#include <cstring>

extern "C" {

// Imports, which imports.js lists and instance.ts supplies.
double host_log2(double x);
double host_exp2(double x);
double host_number(const char* text, std::size_t size);

// NOLINTBEGIN(*-reserved-identifier, readability-identifier-naming): the linker chooses the names

double __wrap_log2(double x) { return host_log2(x); }

double __wrap_exp2(double x) { return host_exp2(x); }

// Only nlohmann/json calls it, and only on a text that is one JSON number.
double __wrap_strtod(const char* text, char** end) {
  const std::size_t size = std::strlen(text);
  if (end != nullptr) *end = const_cast<char*>(text + size);
  return host_number(text, size);
}

// Only nlohmann/json calls it, and only for four hexadecimal digits. Any other format aborts.
int __wrap_snprintf(char* buffer, std::size_t room, const char* format, ...) {
  std::size_t size = 0;
  const auto put = [&](char c) {
    if (size + 1 >= room) std::abort();
    buffer[size++] = c;
  };
  std::va_list values;
  va_start(values, format);
  for (; *format != '\0'; ++format) {
    if (*format != '%') {
      put(*format);
      continue;
    }
    const bool lower = std::strncmp(format, "%04x", 4) == 0;
    if (!lower && std::strncmp(format, "%.4X", 4) != 0) std::abort();
    format += 3;
    const char* digits = lower ? "0123456789abcdef" : "0123456789ABCDEF";
    const auto value = va_arg(values, unsigned);
    for (int shift = 12; shift >= 0; shift -= 4) put(digits[(value >> shift) % 16]);
  }
  va_end(values);
  buffer[size] = '\0';
  return static_cast<int>(size);
}

// libc++'s `__next_prime`, which sizes a hash table.
std::size_t __wrap__ZNSt3__212__next_primeEm(std::size_t number) {
  if (number <= 2) return number == 0 ? 0 : 2;
  number |= 1U;
  for (std::size_t divisor = 3; divisor <= number / divisor; divisor += 2) {
    if (number % divisor != 0) continue;
    number += 2;
    divisor = 1;
  }
  return number;
}

// NOLINTEND(*-reserved-identifier, readability-identifier-naming)
}
