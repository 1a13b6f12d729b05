// Small terms and diagnostics as text, to compare in tests.
#pragma once

#include <string>
#include <string_view>

#include "catch.hpp"
#include "readers/lambda/highlight.hpp"
#include "readers/lambda/read.hpp"
#include "text/word_list.hpp"

namespace rcam::test {

// With the names as written, shared definitions folded, and `name:` before an expansion.
// NOLINTNEXTLINE(misc-no-recursion): the terms here are shallow
inline std::string show(const Term& term, TermId id, bool asFunction = false,
                        bool asArgument = false) {
  const TermNode& node = term[id];
  std::string text;
  bool bracket = asFunction || asArgument;
  switch (node.kind) {
    case TermKind::Bound:
      return term[NameId{term[TermId{node.a}].a}];
    case TermKind::Free:
      return term[NameId{node.a}];
    case TermKind::Defined:
      return term[term.definitions[node.a].name];
    case TermKind::True:
      return "#t";
    case TermKind::False:
      return "#f";
    case TermKind::Number:
      return std::to_string(fromHalves(node.a, node.b));
    case TermKind::Operation:
      return "{" + show(term, TermId{node.a}) + " " +
             std::string(textOf(static_cast<Sign>(node.c))) + " " + show(term, TermId{node.b}) +
             "}";
    case TermKind::Lambda:
      text = "λ" + term[NameId{node.a}] + "." + show(term, TermId{node.b});
      break;
    case TermKind::Apply:
      text = show(term, TermId{node.a}, true) + " " + show(term, TermId{node.b}, false, true);
      bracket = asArgument;
      break;
    case TermKind::If:
      text = "if " + show(term, TermId{node.a}) + " then " + show(term, TermId{node.b}) + " else " +
             show(term, TermId{node.c});
      break;
  }
  if (node.label != kNoName) return term[node.label] + ":(" + text + ")";
  return bracket ? "(" + text + ")" : text;
}

inline std::string place(const Diagnostic& diagnostic) {
  return diagnostic.code + " " + std::to_string(diagnostic.line) + ":" +
         std::to_string(diagnostic.column);
}

// The main term, or the error's code and place.
inline std::string shown(std::string_view source, const ReadOptions& options = {}) {
  const Reading reading = read(source, options);
  return reading.error ? place(*reading.error) : show(reading.term, reading.term.root);
}

// `name = term; ` for each shared definition, then the main term.
inline std::string shownInFull(std::string_view source, const ReadOptions& options = {}) {
  const Reading reading = read(source, options);
  if (reading.error) return place(*reading.error);
  std::string text;
  for (const Definition& definition : reading.term.definitions) {
    text += reading.term[definition.name] + " = " + show(reading.term, definition.root) + "; ";
  }
  return text + show(reading.term, reading.term.root);
}

inline std::string noticesOf(std::string_view source, const ReadOptions& options = {}) {
  std::string text;
  for (const Diagnostic& notice : read(source, options).notices) {
    text += (text.empty() ? "" : ", ") + place(notice);
    if (!notice.suggestion.empty()) text += " " + notice.suggestion;
  }
  return text;
}

inline void checkError(std::string_view source, std::string_view where, std::string_view words) {
  INFO(source);
  const Reading reading = read(source);
  REQUIRE(reading.error);
  CHECK(place(*reading.error) == where);
  INFO(reading.error->message);
  CHECK(reading.error->message.find(words) != std::string::npos);
  CHECK(reading.term.nodes.empty());
}

// The codes of the notices that an ordinary program does not get.
inline std::string unusualCodes(std::string_view source) {
  std::string text;
  for (const Diagnostic& notice : read(source).notices) {
    const std::string_view usual =
        " free-variable several-terms no-main-term recursive-definition split-names "
        "ambiguous-names ";
    if (!syntax::listed(usual, notice.code)) text += (text.empty() ? "" : " ") + notice.code;
  }
  return text;
}

inline std::string repeated(std::string_view text, std::size_t times) {
  std::string result;
  for (std::size_t i = 0; i < times; ++i) result += text;
  return result;
}

inline std::string_view spanned(std::string_view source, Span span) {
  return source.substr(span.begin, span.end - span.begin);
}

inline std::string highlighted(std::string_view source) {
  std::string text;
  for (const HighlightToken& token : highlight(source).tokens) {
    text.append(spanned(source, token.span)).append(":").append(highlightName(token.kind)) += ' ';
  }
  return text;
}

inline ReadOptions withPrimitiveBooleans() {
  ReadOptions options;
  options.booleans = Booleans::Primitive;
  return options;
}

inline ReadOptions withInlineDefinitions() {
  ReadOptions options;
  options.definitions = Definitions::Inline;
  return options;
}

inline ReadOptions withNames(Names names) {
  ReadOptions options;
  options.names = names;
  return options;
}

}  // namespace rcam::test
