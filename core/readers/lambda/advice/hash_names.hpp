// Some tools mark a defined name with `#`, as in `#id = λx. x`. Here that starts a comment.
#pragma once

#include <optional>
#include <vector>

#include "readers/lambda/advice/passage.hpp"

namespace rcam::syntax {

// The error to give in place of `error`, if such a name is its likely cause.
std::optional<Diagnostic> hashNameError(const Diagnostic& error, const Passage& passage,
                                        const std::vector<Span>& comments);

// `hash-name`, for a text that loads although it uses such a name.
std::optional<Diagnostic> hashNameWarning(const Passage& passage,
                                          const std::vector<Span>& comments);

}  // namespace rcam::syntax
