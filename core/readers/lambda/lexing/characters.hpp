// Phase 1: pasted text → plain characters that remember where they were typed.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "readers/lambda/grammar.hpp"
#include "terms/term.hpp"

namespace rcam::syntax {

// Layout that parts two tokens but does not indent a line.
inline constexpr char32_t kGap = 0x2061;

// Stands for a LaTeX command that is neither drawn nor layout. Typed, it would have become a gap.
inline constexpr char32_t kUnknownCommand = 0x2062;

struct Characters {
  std::u32string text;
  std::vector<Span> spans;
  std::vector<Span> copies;  // left out, since each repeats a formula beside it

  void add(char32_t c, Span span) {
    text += c;
    spans.push_back(span);
  }
  void insertAfter(std::size_t i, char32_t c) {
    const Span span = spans[i];
    text.insert(i + 1, 1, c);
    spans.insert(spans.begin() + static_cast<std::ptrdiff_t>(i), span);
  }
  // A line end past the last character.
  char32_t operator[](std::size_t i) const { return i < text.size() ? text[i] : U'\n'; }
  [[nodiscard]] std::size_t size() const { return text.size(); }
  [[nodiscard]] bool has(std::size_t i, std::u32string_view expected) const {
    return i <= text.size() && std::u32string_view(text).substr(i).starts_with(expected);
  }
  [[nodiscard]] Span span(std::size_t begin, std::size_t end) const {
    return {spans[begin].begin, spans[end - 1].end};
  }
};

// Every line end becomes \n, every space a plain one, styled and full-width characters plain ones,
// and invisible ones go. Text that holds `\lambda`, or in arithmetic a sign's command, then goes
// through `dropCopies` and `stripLatex`. A letter that is typed in two Unicode forms gets the first
// throughout.
Characters normalise(std::string_view source, Grammar grammar = Grammar::Plain);

// Commands become the characters they draw, and layout becomes gaps. A line over or under a term
// brackets it.
Characters stripLatex(const Characters& latex, Grammar grammar = Grammar::Plain);

}  // namespace rcam::syntax
