// What kind of character a code point is.
#pragma once

#include <cstdint>

namespace rcam::syntax {

enum class CharClass : std::uint8_t {
  Other,
  Letter,  // of any script, except λ
  Mark,    // goes on a name but cannot start one: digits, subscripts, primes, combining marks
  Sign,    // part of an operator
};

CharClass classOf(char32_t c);

inline bool isDigit(char32_t c) { return c >= '0' && c <= '9'; }
inline bool isAsciiLetter(char32_t c) { return (c | 0x20U) >= 'a' && (c | 0x20U) <= 'z'; }
inline bool isAsciiCapital(char32_t c) { return c >= 'A' && c <= 'Z'; }
inline bool isAsciiSmall(char32_t c) { return c >= 'a' && c <= 'z'; }
inline bool isLetter(char32_t c) { return classOf(c) == CharClass::Letter; }
inline bool continuesName(char32_t c) {
  return isLetter(c) || classOf(c) == CharClass::Mark || c == '_';
}

}  // namespace rcam::syntax
