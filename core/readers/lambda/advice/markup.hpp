// Images and links that came along with a term from a Markdown or HTML page.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "readers/reading.hpp"

namespace rcam::syntax {

// The error for a refused text that has one outside its comments.
std::optional<Diagnostic> markupError(std::string_view source, const std::vector<Span>& comments);

}  // namespace rcam::syntax
