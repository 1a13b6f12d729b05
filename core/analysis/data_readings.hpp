// What a normal form means as data:
//   n       λf. λx. f (… (f x))         true, false   λa. λb. a and λa. λb. b, or the constants
//   (a, b)  λs. s a b                   [a, b]        λc. λn. c a (c b n)
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "terms/named_term.hpp"

namespace rcam {

enum class DataKind : std::uint8_t { Number, Boolean, Pair, List };

struct DataReading {
  DataKind kind = DataKind::Number;
  std::string text;
};

// The likeliest first. `λa. λb. b` is 0, false and []; inside a pair or a list each reading takes
// it the same way throughout. An item that is no data is printed as a term. `limit` is in code
// points. Beside `primitiveNumbers`, `λa. λb. b` can only be [].
std::vector<DataReading> readings(const NamedTerm& normalForm, const Spelling& spelling,
                                  std::uint32_t limit, bool primitiveNumbers = false);

}  // namespace rcam
