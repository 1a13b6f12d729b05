// Braces as a third kind of bracket.
#include "readers/lambda/pasted/passes.hpp"
#include "text/unicode.hpp"

namespace rcam::syntax {
namespace {

// LaTeX's `\{` has become a λ and a gap.
bool isEscapedBrace(const Sheet& sheet, std::size_t i, char brace) {
  return sheet[i] == '\\' && sheet.typedFrom(i).substr(1).starts_with(brace);
}

// `\frac{`, whose braces hold an argument.
bool followsCommand(const Sheet& sheet, std::size_t open) {
  std::size_t name = open;
  while (isAsciiLetter(sheet[name - 1])) --name;
  return sheet[name - 1] == '\\' && open - name > 1;
}

bool isWhite(const Sheet& sheet, std::size_t i) { return sheet.isBlank(i) || sheet[i] == '\n'; }

// Where the `function` of `function name(x, y) {` starts, or `open`.
std::size_t functionBefore(const Sheet& sheet, std::size_t open) {
  std::size_t at = open;
  const auto back = [&](char32_t bracket) {
    while (isWhite(sheet, at - 1) && at > 0) --at;
    if (sheet[at - 1] != bracket) return false;
    for (--at; continuesName(sheet[at - 1]) || sheet.isBlank(at - 1) ||
               (bracket == ')' && sheet[at - 1] == ',');)
      --at;
    return true;
  };
  if (!back(')') || !back('(')) return open;
  at = sheet.afterBlanks(at);
  if (sheet.nameAt(at) == "return") at = sheet.afterBlanks(sheet.afterName(at));
  return sheet.nameAt(at) == "function" && !sheet.defines("function") ? at : open;
}

// JavaScript's `{ return t; }`, after an arrow or as the body of a `function`.
void readBlock(Sheet& sheet, std::size_t function, std::size_t open, std::size_t first,
               std::size_t close) {
  sheet.erase(first, sheet.afterName(first));
  std::size_t last = close - 1;
  while (isWhite(sheet, last)) --last;
  if (sheet[last] == ';') sheet.erase(last, last + 1);
  sheet.put(close, ']');
  if (function == open) return sheet.put(open, '[');
  const std::size_t name = sheet.afterBlanks(sheet.afterName(function));
  const bool named = sheet[name] != '(';
  sheet.erase(function, name);
  sheet.put(open, named ? U'≡' : U'↦');
  sheet.put(named ? first : function, '[');
}

void pairUp(Sheet& sheet, std::size_t open, std::size_t close) {
  const std::size_t name = sheet.afterName(open + 1);
  if (sheet[open - 1] == '_' && name == close) {  // a subscript
    sheet.erase(open, open + 1);
    return sheet.erase(close, close + 1);
  }
  if (followsCommand(sheet, open)) return;
  std::size_t first = open + 1;
  while (isWhite(sheet, first)) ++first;
  const std::size_t function = functionBefore(sheet, open);
  if (sheet.nameAt(first) == "return" && !sheet.defines("return")) {
    return readBlock(sheet, function, open, first, close);
  }
  // Any other block would pass for an argument.
  if (function != open) return;
  sheet.put(open, '[');
  sheet.put(close, ']');
}

}  // namespace

void readBraces(Sheet& sheet) {
  std::vector<std::size_t> open;
  for (std::size_t i = 0; i < sheet.size(); ++i) {
    const bool opens = isEscapedBrace(sheet, i, '{');
    const bool closes = isEscapedBrace(sheet, i, '}');
    const bool drawn = !sheet.isOneOf(i + 1, U"{}");
    if ((opens || closes) && drawn) sheet.put(i, opens ? '{' : '}');
    if ((opens || closes) && !drawn) sheet.put(i, kGap);
    if (sheet.isOneOf(i, U"([{")) {
      open.push_back(i);
    } else if (sheet.isOneOf(i, U")]}") && !open.empty()) {
      if (sheet[i] == '}' && sheet[open.back()] == '{') pairUp(sheet, open.back(), i);
      open.pop_back();
    }
  }
}

}  // namespace rcam::syntax
