// Text that the language reads one way, and its author may have meant another.
#pragma once

#include <string_view>
#include <vector>

#include "readers/lambda/analysis.hpp"

namespace rcam::syntax {

// `infix`, `earlier-definition` and `boolean-comment`. Each is given once, at its first place.
std::vector<Diagnostic> doubtNotices(const Analysis& analysis, std::string_view source);

// That arithmetic was switched on, and where an operator may mean something else.
std::vector<Diagnostic> arithmeticNotices(const Analysis& analysis, std::string_view source,
                                          Numbers asked);

}  // namespace rcam::syntax
