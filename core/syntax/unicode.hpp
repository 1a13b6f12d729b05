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

}  // namespace rcam::syntax
