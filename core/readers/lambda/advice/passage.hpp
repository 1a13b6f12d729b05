// A reading's tokens, with the text that they were typed as.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "readers/lambda/program.hpp"

namespace rcam::syntax {

struct ParameterUse {
  bool used = false;
  bool hides = false;  // a variable of the same name that is in scope
};

struct Passage {
  const Program& program;
  const Symbols& symbols;
  std::string_view source;
  const Tokens& tokens = program.tokens;

  [[nodiscard]] std::string_view text(std::uint32_t i) const { return symbols[tokens[i].symbol]; }
  [[nodiscard]] bool is(std::uint32_t i, Kind kind) const { return tokens.is(i, kind); }
  // Whether token i is a word with this role.
  [[nodiscard]] bool plays(std::uint32_t i, HighlightKind role) const {
    return is(i, Kind::Word) && program.roles[i] == role;
  }
  [[nodiscard]] Span span(std::uint32_t first, std::uint32_t last) const {
    return {tokens[first].span.begin, tokens[last].span.end};
  }
  [[nodiscard]] std::string_view typed(Span span) const {
    return source.substr(span.begin, span.length());
  }
  [[nodiscard]] Span before(std::uint32_t i) const {
    return {tokens[i].span.begin, tokens[i].span.begin};
  }
  [[nodiscard]] Span after(std::uint32_t i) const {
    return {tokens[i].span.end, tokens[i].span.end};
  }

  // The first token that starts at this offset or later.
  [[nodiscard]] std::uint32_t tokenAt(std::uint32_t offset) const;
  [[nodiscard]] std::uint32_t lineStart(std::uint32_t i) const;
  [[nodiscard]] std::uint32_t nextLine(std::uint32_t i) const;
  // The first token of this kind in [begin, end), or kNone.
  [[nodiscard]] std::uint32_t find(Kind kind, std::uint32_t begin, std::uint32_t end) const;
  // The bracket that matches the one at i, or kNone.
  [[nodiscard]] std::uint32_t partner(std::uint32_t i) const;
  // By the token of each parameter; for the first of a λ, by the token of the λ.
  [[nodiscard]] std::vector<ParameterUse> parameterUses() const;
  // The last token of the `=` at i, with the subscript of `=β` or `=_β` if it has one.
  [[nodiscard]] std::uint32_t endOfSign(std::uint32_t i) const;
  // Removes these tokens and the white space after them.
  [[nodiscard]] Edit removal(std::uint32_t first, std::uint32_t last) const;
};

}  // namespace rcam::syntax
