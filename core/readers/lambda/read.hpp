// Reads the λ-calculus: text → term, or an error with its place.
#pragma once

#include <string_view>

#include "readers/reading.hpp"

namespace rcam {

// `source` is UTF-8.
Reading read(std::string_view source, const ReadOptions& options = {});

}  // namespace rcam
