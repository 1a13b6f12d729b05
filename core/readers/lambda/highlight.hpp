// What an editor needs to colour a text, whether or not it is a program yet.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "readers/reading.hpp"

namespace rcam {

inline constexpr std::size_t kMaxHighlights = 20'000;

enum class HighlightKind : std::uint8_t {
  Lambda,
  Keyword,
  Binder,
  Bound,
  Definition,
  Defined,
  Library,
  Numeral,
  Free,
  Comment,
};

// The enumerator's name in lower case.
std::string_view highlightName(HighlightKind kind);

struct HighlightToken {
  Span span;
  HighlightKind kind = HighlightKind::Free;
};

struct HighlightDefinition {
  Span span;  // the whole definition
  std::string name;
};

struct Highlighting {
  std::vector<HighlightToken> tokens;  // in order, apart, and at most kMaxHighlights
  std::vector<HighlightDefinition> definitions;
  Numbers numbers = Numbers::Church;  // as the text is read
};

Highlighting highlight(std::string_view source, const ReadOptions& options = {});

}  // namespace rcam
