// A refused text without its comments, while what is not the term is struck out of it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "readers/lambda/analysis.hpp"
#include "readers/lambda/lexing/characters.hpp"

namespace rcam::syntax {

// Characters keep their indices until `finish`.
class Sheet {
 public:
  // `refused` is the first reading of `source`. Both must outlive the sheet.
  Sheet(std::string_view source, const Analysis& refused, const std::vector<Span>& comments);

  // A line end before the first character and past the last.
  char32_t operator[](std::size_t i) const { return characters_[i]; }
  [[nodiscard]] std::size_t size() const { return characters_.size(); }
  [[nodiscard]] bool has(std::size_t i, std::u32string_view text) const {
    return characters_.has(i, text);
  }
  [[nodiscard]] Span span(std::size_t i) const { return characters_.spans[i]; }
  // The source from where character i was typed.
  [[nodiscard]] std::string_view typedFrom(std::size_t i) const {
    return source_.substr(span(i).begin);
  }

  [[nodiscard]] bool isBlank(std::size_t i) const;
  [[nodiscard]] bool isOneOf(std::size_t i, std::u32string_view characters) const;
  [[nodiscard]] bool isLambda(std::size_t i) const;
  [[nodiscard]] std::size_t afterBlanks(std::size_t i) const;
  [[nodiscard]] std::size_t afterName(std::size_t i) const;
  [[nodiscard]] std::string text(std::size_t begin, std::size_t end) const;
  [[nodiscard]] std::string nameAt(std::size_t i) const { return text(i, afterName(i)); }
  // Whether the rest of the line has a λ or a definition's sign, as no sentence or command does.
  [[nodiscard]] bool holdsProgram(std::size_t i, std::size_t end = SIZE_MAX) const;
  [[nodiscard]] bool defines(std::string_view name) const;
  [[nodiscard]] bool isAtMargin(std::size_t indent) const { return indent <= margin_; }

  void put(std::size_t i, char32_t c);
  // For layout, which needs no notice.
  void erase(std::size_t begin, std::size_t end);
  // For text, within one line.
  void skip(std::size_t begin, std::size_t end);
  // Makes the line that starts at `begin` start a statement, with the character at `first`.
  void outdent(std::size_t begin, std::size_t first);

  [[nodiscard]] bool changed() const { return changed_; }
  [[nodiscard]] const std::vector<Span>& skipped() const { return skipped_; }
  Characters finish();

 private:
  std::string_view source_;
  const Symbols& symbols_;
  std::vector<bool> defined_;  // by Symbol
  Characters characters_;
  std::vector<Span> skipped_;
  std::size_t margin_ = 0;  // the least indentation
  bool changed_ = false;
};

// Goes through the lines that have text, and sees each as the lines above it were left.
class SheetLine {
 public:
  explicit SheetLine(const Sheet& sheet) : sheet_(sheet) {}

  bool next();
  [[nodiscard]] std::size_t indent() const;
  // Whether a bracket is open above it, or a λ or a definition waits for its body.
  [[nodiscard]] bool continues() const { return depth_ > 0 || waiting_; }
  void closeBrackets() { depth_ = 0; }

  std::size_t begin = 0;
  std::size_t first = 0;  // after the blanks
  std::size_t end = 0;    // move it back to part the line in two

 private:
  void account();

  const Sheet& sheet_;
  bool started_ = false;
  std::size_t depth_ = 0;
  bool waiting_ = false;
};

}  // namespace rcam::syntax
