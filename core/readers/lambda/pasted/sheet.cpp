#include "readers/lambda/pasted/sheet.hpp"

#include <algorithm>

#include "readers/lambda/pasted/doubled_formulas.hpp"
#include "text/unicode.hpp"
#include "text/utf8.hpp"

namespace rcam::syntax {
namespace {

// Typed, it would have become a gap.
constexpr char32_t kErased = 0x2063;

}  // namespace

Sheet::Sheet(std::string_view source, const Analysis& refused, const std::vector<Span>& comments)
    : source_(source),
      symbols_(refused.symbols),
      defined_(symbols_.size()),
      characters_(normalise(source, refused.grammar)) {
  for (const Symbol name : refused.words().declared) defined_[name] = true;
  auto comment = comments.begin();
  for (std::size_t i = 0; i < size(); ++i) {
    while (comment != comments.end() && comment->end <= span(i).begin) ++comment;
    if (comment != comments.end() && comment->holds(span(i).begin)) {
      characters_.text[i] = kGap;
    }
  }
  // Without a `\lambda`, formulas have not been taken for LaTeX yet.
  if (dropCopies(characters_)) {
    characters_ = stripLatex(characters_, refused.grammar);
    changed_ = true;
  }
  margin_ = size();
  for (SheetLine line(*this); line.next();) margin_ = std::min(margin_, line.indent());
}

bool Sheet::isBlank(std::size_t i) const {
  const char32_t c = characters_[i];
  return c == ' ' || c == '\t' || c == '`' || c == kGap || c == kErased;
}

bool Sheet::isOneOf(std::size_t i, std::u32string_view characters) const {
  return characters.find(characters_[i]) != std::u32string_view::npos;
}

// But not that of “λ-term”.
bool Sheet::isLambda(std::size_t i) const {
  const char32_t c = characters_[i];
  if (c == 'l')
    return has(i, U"lambda") && !continuesName(characters_[i - 1]) && isOneOf(i + 6, U" (");
  return (c == '\\' || c == U'λ') && characters_[i + 1] != '-';
}

std::size_t Sheet::afterBlanks(std::size_t i) const {
  while (isBlank(i)) ++i;
  return i;
}

std::size_t Sheet::afterName(std::size_t i) const {
  while (continuesName(characters_[i])) ++i;
  return i;
}

std::string Sheet::text(std::size_t begin, std::size_t end) const {
  std::string text;
  for (std::size_t i = begin; i < end; ++i) appendUtf8(text, characters_[i]);
  return text;
}

bool Sheet::holdsProgram(std::size_t i, std::size_t end) const {
  bool spelt = false;  // `lambda`, which sentences have too
  for (; i < end && characters_[i] != '\n'; ++i) {
    if (isOneOf(i, U"=≡≜≔≝") || (isLambda(i) && characters_[i] != 'l')) return true;
    spelt = spelt || isLambda(i);
    if (spelt && isOneOf(i, U".:(") && characters_[afterBlanks(i + 1)] != '\n') return true;
  }
  return false;
}

bool Sheet::defines(std::string_view name) const {
  const Symbol symbol = symbols_.find(name);
  return symbol < defined_.size() && defined_[symbol];
}

void Sheet::put(std::size_t i, char32_t c) {
  characters_.text[i] = c;
  changed_ = true;
}

void Sheet::erase(std::size_t begin, std::size_t end) {
  for (std::size_t i = begin; i < end; ++i) put(i, kErased);
}

void Sheet::skip(std::size_t begin, std::size_t end) {
  while (end > begin && isBlank(end - 1)) --end;
  if (begin < end) skipped_.push_back(characters_.span(begin, end));
  erase(begin, end);
}

void Sheet::outdent(std::size_t begin, std::size_t first) {
  for (std::size_t kept = 0; kept < margin_ && isOneOf(begin, U" \t"); ++kept) ++begin;
  erase(begin, first);
}

Characters Sheet::finish() {
  std::size_t kept = 0;
  for (std::size_t i = 0; i < size(); ++i) {
    if (characters_[i] == kErased) continue;
    characters_.text[kept] = characters_[i];
    characters_.spans[kept++] = span(i);
  }
  characters_.text.resize(kept);
  characters_.spans.resize(kept);
  return std::move(characters_);
}

bool SheetLine::next() {
  if (started_) account();
  for (begin = started_ ? end + 1 : 0; begin < sheet_.size(); begin = end + 1) {
    started_ = true;
    first = sheet_.afterBlanks(begin);
    for (end = first; sheet_[end] != '\n';) ++end;
    const bool fence = sheet_.has(first - 3, U"```") && sheet_.afterName(first) == end;
    if (first < end && !fence && !sheet_.has(first, U"~~~")) return true;
  }
  return false;
}

std::size_t SheetLine::indent() const {
  std::size_t spaces = 0;
  while (sheet_.isOneOf(begin + spaces, U" \t")) ++spaces;
  return spaces;
}

void SheetLine::account() {
  bool amongBinders = false;
  for (std::size_t i = first; i < end; ++i) {
    if (sheet_.isBlank(i)) continue;
    const char32_t c = sheet_[i];
    if (c == '(' || c == '[' || c == '{') ++depth_;
    if ((c == ')' || c == ']' || c == '}') && depth_ > 0) --depth_;
    const bool lambda = sheet_.isLambda(i);
    const bool name = continuesName(c);
    waiting_ = lambda || (amongBinders && c == '.') || (!name && sheet_.isOneOf(i, U"=≡≜≔≝>→↦"));
    amongBinders = lambda || (amongBinders && (name || c == ','));
  }
}

}  // namespace rcam::syntax
