// What a text says to another tool, and what that tool answered.
#include "readers/lambda/pasted/passes.hpp"
#include "text/unicode.hpp"
#include "text/word_list.hpp"

namespace rcam::syntax {
namespace {

// The index after `>`, `>>>`, `λ>` or `ghci>` and one space, or 0. `~>` may be an arrow instead.
std::size_t afterPrompt(const Sheet& sheet, std::size_t first, bool tilde) {
  std::size_t at = first;
  if (sheet.isOneOf(at, U"λ\\^*") || (tilde && sheet[at] == '~')) ++at;
  at = sheet.afterName(at);
  const std::size_t signs = at;
  while (sheet[at] == '>') ++at;
  if (at == signs || !sheet.isOneOf(at, U" \t\n")) return 0;
  if (sheet.defines(sheet.text(first, at))) return 0;
  return sheet[at] == '\n' ? at : at + 1;
}

bool startsAsDefinition(const Sheet& sheet, std::size_t first) {
  std::size_t at = first;
  while (continuesName(sheet[at]) || sheet.isBlank(at)) ++at;
  return at > first && (sheet.isOneOf(at, U"=≡≜≔≝") || sheet.has(at, U":=")) &&
         sheet[at + 1] != '>';
}

// In a transcript, a line with no prompt is the other tool's, unless it continues or defines.
void skipPrompts(Sheet& sheet) {
  SheetLine scout(sheet);
  if (!scout.next()) return;
  const bool tilde = sheet.has(scout.first, U"~>");
  while (scout.continues() || afterPrompt(sheet, scout.first, tilde) == 0) {
    if (!scout.next()) return;
  }
  for (SheetLine line(sheet); line.next();) {
    if (const std::size_t end = afterPrompt(sheet, line.first, tilde); end != 0) {
      sheet.skip(line.first, end);
      sheet.outdent(line.begin, end);
    } else if (!line.continues() && !startsAsDefinition(sheet, line.first) &&
               (line.first > scout.first || !sheet.holdsProgram(line.first))) {
      sheet.skip(line.first, line.end);
    }
  }
}

// The index after `x/;`, which declares a free variable, or 0.
std::size_t afterDeclaration(const Sheet& sheet, std::size_t i) {
  const std::size_t slash = sheet.afterBlanks(sheet.afterName(i));
  if (!isLetter(sheet[i]) || sheet[slash] != '/') return 0;
  const std::size_t end = sheet.afterBlanks(slash + 1);
  return sheet[end] == ';' ? end + 1 : 0;
}

void skipDeclarations(Sheet& sheet, const SheetLine& line) {
  for (std::size_t at = line.first; at < line.end; at = sheet.afterBlanks(at)) {
    if (const std::size_t end = afterDeclaration(sheet, at); end != 0) {
      sheet.skip(at, end);
      sheet.erase(end, sheet.afterBlanks(end));
      at = end;
    } else {
      while (at < line.end && sheet[at] != ';') ++at;
      if (at < line.end) ++at;
    }
  }
}

// `Reduce the following`, `Reduce to normal form:` or `eval = …`.
bool goesOnAsSentence(const Sheet& sheet, std::size_t i) {
  if (sheet[i] == '=' || isSentenceWord(sheet.nameAt(i))) return true;
  while (continuesName(sheet[i]) ? !sheet.isLambda(i) : sheet.isBlank(i)) ++i;
  return sheet[i] == ':';
}

// The index after this line's command, or 0. A term or a definition may be left of the line.
std::size_t afterCommand(const Sheet& sheet, const SheetLine& line) {
  const std::size_t first = line.first;
  const bool marked =
      sheet.isOneOf(first, U":~!@%.$(") && !sheet.defines(sheet.text(first, first + 1));
  if (marked && sheet.has(first, U"$ ") && !sheet.holdsProgram(first)) return line.end;
  const std::size_t start = marked ? first + 1 : first;
  const std::size_t rest = sheet.afterName(start);
  const std::string word = sheet.text(start, rest);
  const bool colon = sheet[first] == ':' && (isLetter(sheet[start]) || sheet[start] == '?');
  if (!colon && sheet.defines(word)) return 0;
  if (sheet[first] != '(' && sheet.isBlank(rest)) {
    const std::size_t next = sheet.afterBlanks(rest);
    if (isCommandVerb(word) && !goesOnAsSentence(sheet, next)) return next;
    const bool asks = listed(" t type i info set help h ", word);
    if (colon && (sheet.holdsProgram(next) || word == "e" || word == "r") && !asks) return next;
  }
  if (colon) return line.end;
  if (!isCommandWord(word)) return 0;
  // What follows a `;` is a statement of its own.
  std::size_t end = rest;
  while (end < line.end && sheet[end] != ';') ++end;
  if (sheet.holdsProgram(rest, end)) return 0;
  return end < line.end ? sheet.afterBlanks(end + 1) : end;
}

}  // namespace

bool isCommandWord(std::string_view word) {
  return listed(
      " import Import load Load include require Require use using open Open module package from"
      " provide set quit exit help prelude ",
      word);
}

bool isCommandVerb(std::string_view word) {
  return listed(
      " eval Eval evaluate Evaluate reduce Reduce normalize Normalize normalise Normalise simplify"
      " Simplify compute Compute print run step trace nf ",
      word);
}

bool isSentenceWord(std::string_view word) {
  return listed(" the this these each all to using by with ", word);
}

void skipCommands(Sheet& sheet) {
  skipPrompts(sheet);
  for (SheetLine line(sheet); line.next();) {
    if (line.continues()) continue;
    const std::size_t end = afterCommand(sheet, line);
    // An indented word continues the term above it.
    if (end != 0 && (!isLetter(sheet[line.first]) || sheet.isAtMargin(line.indent()))) {
      sheet.skip(line.first, end);
      sheet.outdent(line.begin, end);
    }
    skipDeclarations(sheet, line);
  }
}

}  // namespace rcam::syntax
