// A colon gives a type, or else follows a heading, starts a remark, or stands for a dot or `=`.
#pragma once

#include <optional>

#include "readers/lambda/advice/passage.hpp"

namespace rcam::syntax {

// The error to give if the one at token `at` is due to a colon that is no type.
std::optional<Diagnostic> colonError(const Passage& passage, std::uint32_t at);

// The same, if token `at` is in a remark after the term: `λa.aa: Closed`.
std::optional<Diagnostic> remarkError(const Passage& passage, std::uint32_t at);

}  // namespace rcam::syntax
