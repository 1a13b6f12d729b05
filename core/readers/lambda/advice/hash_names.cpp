#include "readers/lambda/advice/hash_names.hpp"

#include <algorithm>

#include "text/diagnostics.hpp"
#include "text/unicode.hpp"
#include "text/utf8.hpp"

namespace rcam::syntax {
namespace {

// The index after the name that starts at `at`, or `at`.
std::size_t endOfName(std::string_view text, std::size_t at) {
  while (at < text.size() && continuesName(codePointAt(text, at).value)) {
    at += codePointAt(text, at).bytes;
  }
  return at;
}

// Whether parameters and the sign of a definition follow, from `at` on.
bool goesOnAsDefinition(std::string_view text, std::size_t at) {
  while (true) {
    at = std::min(text.find_first_not_of(" \t", at), text.size());
    const std::size_t end = endOfName(text, at);
    if (end == at) break;
    at = end;
  }
  const std::string_view rest = text.substr(at);
  return (rest.starts_with('=') && !rest.starts_with("==")) || rest.starts_with(":=") ||
         rest.starts_with("≡");
}

struct HashNames {
  Span first;               // with its `#`; empty if the text has none
  bool insideTerm = false;  // one follows code on its line, so it is not a line commented out
  std::vector<Edit> edits;  // they remove each `#`
};

HashNames hashNamesIn(const Passage& passage, const std::vector<Span>& comments) {
  Symbols defined;
  for (const Span comment : comments) {
    const std::string_view text = passage.typed(comment);
    const std::size_t end = endOfName(text, 1);
    if (text.starts_with('#') && end > 1 && goesOnAsDefinition(text, end)) {
      defined.intern(text.substr(0, end));
    }
  }
  HashNames found;
  for (const Span comment : comments) {
    const std::string_view text = passage.typed(comment);
    const std::size_t end = endOfName(text, 1);
    if (!text.starts_with('#') || end == 1) continue;
    const std::uint32_t last = passage.tokenAt(comment.begin) - 1;
    const Span before = passage.tokens[last].span;
    const bool parameter = passage.is(last, Kind::Lambda) && before.end == comment.begin;
    const bool named = defined.find(text.substr(0, end)) != kNone;
    if (!parameter && !named) continue;
    const bool sameLine =
        !passage.is(last, Kind::End) &&
        passage.typed({before.end, comment.begin}).find_first_not_of(" \t") == text.npos;
    // `x = 2 #x = 1` keeps an old definition, but `x#1 = 2` and `let #x = 2` are new ones.
    const bool oldDefinition =
        goesOnAsDefinition(text, end) && before.end < comment.begin && passage.text(last) != "let";
    found.insideTerm = found.insideTerm || (sameLine && !oldDefinition);
    if (found.first.empty()) {
      found.first = {comment.begin, comment.begin + static_cast<std::uint32_t>(end)};
    }
    for (std::uint32_t at = 0; at < text.size(); ++at) {
      if (text[at] != '#') continue;
      const std::string_view name = text.substr(at, endOfName(text, at + 1) - at);
      if (name.size() == 1 || (!parameter && defined.find(name) == kNone)) break;  // a real comment
      found.edits.push_back({{comment.begin + at, comment.begin + at + 1}, ""});
    }
  }
  return found;
}

Diagnostic explainedHash(std::string_view code, const Passage& passage, HashNames names) {
  return offering(diagnostic(code, names.first,
                             {"A name cannot have #, so ", quoted(passage.typed(names.first)),
                              " starts a comment, which hides the rest of its line. Write the name "
                              "without #."}),
                  {"Remove each #"}, std::move(names.edits));
}

}  // namespace

std::optional<Diagnostic> hashNameError(const Diagnostic& error, const Passage& passage,
                                        const std::vector<Span>& comments) {
  HashNames names = hashNamesIn(passage, comments);
  const bool empty = error.code == "empty";
  if (names.first.empty() || (!empty && !names.insideTerm)) return std::nullopt;
  return explainedHash(empty ? "empty" : "syntax", passage, std::move(names));
}

std::optional<Diagnostic> hashNameWarning(const Passage& passage,
                                          const std::vector<Span>& comments) {
  HashNames names = hashNamesIn(passage, comments);
  if (!names.insideTerm) return std::nullopt;
  return explainedHash("hash-name", passage, std::move(names));
}

}  // namespace rcam::syntax
