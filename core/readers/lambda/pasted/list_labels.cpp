// The numbering of an exercise sheet.
#include <algorithm>

#include "readers/lambda/pasted/passes.hpp"
#include "text/unicode.hpp"
#include "text/word_list.hpp"

namespace rcam::syntax {
namespace {

constexpr std::string_view kHeadings =
    " Exercise Problem Question Example Task Part Ex Q Aufgabe Exercice Ejercicio Esercizio ";

class LabelSkipper {
 public:
  explicit LabelSkipper(Sheet& sheet) : sheet_(sheet), line_(sheet) {}

  // True if the text is a list.
  bool run() {
    for (textEnd_ = sheet_.size(); textEnd_ > 0; --textEnd_) {
      if (!sheet_.isBlank(textEnd_ - 1) && sheet_[textEnd_ - 1] != '\n') break;
    }
    bool list = false;
    while (line_.next()) {
      if (line_.begin != partedAt_ + 1) parts_ = 0;
      std::size_t at = line_.first;
      // A formula that stood in a sentence leaves the sentence's stop on a line of its own.
      if (sheet_.isOneOf(at, U".,") && sheet_.afterBlanks(at + 1) == line_.end &&
          !line_.continues()) {
        sheet_.erase(at, at + 1);
      }
      if (line_.continues() && !isExpected(at)) continue;
      for (int level = 0; level < kMostLevels; ++level) {
        const std::size_t end = afterLabel(at, level > 0);
        if (end == 0 || end >= textEnd_) break;
        expectAfter(at, end);
        sheet_.skip(at, end);
        at = sheet_.afterBlanks(end);
      }
      if (at == line_.first) continue;
      list = true;
      line_.closeBrackets();
      sheet_.outdent(line_.begin, at);
      if (parts_++ < kMostParts) partAtNextItem(at);
    }
    return list;
  }

 private:
  static constexpr int kMostLevels = 4;
  static constexpr int kMostParts = 26;  // of one line, since each part scans the rest

  [[nodiscard]] bool isExpected(std::size_t i) const {
    return !expected_.empty() && sheet_.has(i, expected_) && sheet_.isBlank(i + expected_.size());
  }

  // After `(a)` comes `(b)`, and after `1.` comes `2.`.
  void expectAfter(std::size_t begin, std::size_t end) {
    const std::size_t counter = sheet_[begin] == '(' ? begin + 1 : begin;
    const char32_t next = sheet_[counter] + 1;
    if (end != counter + 2 || !sheet_.isOneOf(counter + 1, U".)")) return;
    expected_.clear();
    if (!isAsciiLetter(next) && !isDigit(next)) return;
    for (std::size_t i = begin; i < end; ++i) expected_ += i == counter ? next : sheet_[i];
  }

  // A PDF may give several items on one line. A `b.` there could be a parameter and its dot.
  void partAtNextItem(std::size_t at) {
    if (expected_.empty() || (expected_.back() == '.' && !isDigit(expected_[0]))) return;
    for (int depth = 0; at < line_.end; ++at) {
      if (depth == 0 && sheet_.isBlank(at) && isExpected(at + 1) &&
          afterLabel(at + 1, false) != 0) {
        sheet_.put(at, '\n');
        line_.end = partedAt_ = at;
      }
      if (sheet_[at] == '(') ++depth;
      if (sheet_[at] == ')') --depth;
    }
  }

  // The index after `3`, `3.1` or `3a`, or i.
  [[nodiscard]] std::size_t afterNumber(std::size_t i) const {
    const std::size_t begin = i;
    while (isDigit(sheet_[i]) || (i > begin && sheet_[i] == '.' && isDigit(sheet_[i + 1]))) ++i;
    return i > begin && isAsciiSmall(sheet_[i]) ? i + 1 : i;
  }

  // The index after the label at i, or 0. A count of marks is one only after another.
  [[nodiscard]] std::size_t afterLabel(std::size_t i, bool nested) const {
    std::size_t end = afterBullet(i);
    if (end == 0) end = afterHeading(i);
    if (end == 0 && nested) end = afterMarks(i);
    if (end == 0) end = afterCounter(i);
    if (end == 0) return 0;
    const std::size_t next = sheet_.afterBlanks(end);
    return sheet_.isOneOf(next, U"=≡:→↦+*;") || sheet_.has(next, U"->") ? 0 : end;
  }

  [[nodiscard]] std::size_t afterBullet(std::size_t i) const {
    if (sheet_[i] == kUnknownCommand && sheet_.typedFrom(i).starts_with("\\item")) {
      std::size_t end = i + 1;
      if (sheet_[end] != '[') return end;
      while (end < line_.end && sheet_[end] != ']') ++end;
      return end < line_.end ? end + 1 : 0;
    }
    const bool circled = sheet_[i] >= U'①' && sheet_[i] <= U'ⓩ';
    if (circled || sheet_.isOneOf(i, U"•·◦▪‣●○■")) return i + 1;
    // These two are also signs of arithmetic.
    const bool dash =
        sheet_.isOneOf(i, U"-*") && sheet_.isBlank(i + 1) && !sheet_.defines(sheet_.text(i, i + 1));
    const std::size_t next = sheet_.afterBlanks(i + 1);
    return dash && !isDigit(sheet_[next]) &&
                   (sheet_.holdsProgram(i) || isAsciiCapital(sheet_[next]))
               ? i + 1
               : 0;
  }

  // `Exercise 3.`, `Q2)` or `Problem 1.4`.
  [[nodiscard]] std::size_t afterHeading(std::size_t i) const {
    std::size_t at = i;
    while (isAsciiLetter(sheet_[at])) ++at;
    const std::string word = sheet_.text(i, at);
    if (!listed(kHeadings, word) || sheet_.defines(sheet_.nameAt(i))) return 0;
    const std::size_t number = sheet_.afterBlanks(sheet_[at] == '.' ? at + 1 : at);
    const std::size_t end = afterNumber(number);
    if (end == number) return 0;
    const bool alone = sheet_[end] == ':' && sheet_.afterBlanks(end + 1) == line_.end;
    if (alone || sheet_.isOneOf(end, U".)")) return end + 1;
    return word.size() > 1 ? end : 0;
  }

  // `(5 points)`.
  [[nodiscard]] std::size_t afterMarks(std::size_t i) const {
    if (!sheet_.isOneOf(i, U"([") || !isDigit(sheet_[i + 1])) return 0;
    std::size_t unit = i + 1;
    while (isDigit(sheet_[unit]) || sheet_[unit] == ' ') ++unit;
    const std::size_t end = sheet_.afterName(unit);
    const bool marks = listed(" point points pt pts mark marks ", sheet_.text(unit, end));
    return marks && sheet_.isOneOf(end, U")]") ? end + 1 : 0;
  }

  [[nodiscard]] std::size_t afterCounter(std::size_t i) const {
    const bool bracketed = sheet_.isOneOf(i, U"([");
    const std::size_t begin = bracketed ? i + 1 : i;
    const bool number = isDigit(sheet_[begin]);
    const std::size_t end = number ? afterNumber(begin) : sheet_.afterName(begin);
    const std::string name = sheet_.text(begin, end);
    const bool likely = number || isExpected(i) || looksLikeLabel(name);
    const bool apart = sheet_.isBlank(end + 1) || sheet_[end + 1] == '\n';
    if (bracketed) {
      const bool closed = sheet_[end] == (sheet_[i] == '(' ? U')' : U']');
      if (!closed || !likely || sheet_.defines(name)) return 0;
      return apart ? end + 1 : sheet_[end + 1] == '.' ? end + 2 : 0;
    }
    const bool letter = (name.size() == 1 && isAsciiLetter(sheet_[begin])) ||
                        listed(" II III IV VI VII VIII IX ", name);
    if (!likely && !letter) return 0;
    if (sheet_.has(end, U".)")) return end + 2;
    if (sheet_[end] == ')') return end + 1;
    if (sheet_[end] == '.' && number) return end + 1;
    if (sheet_[end] == '.') {
      const bool opens = apart || sheet_.isOneOf(end + 1, U"(λ\\");
      if (!opens) return 0;
      // `f. f x` is a function whose λ did not survive the copying.
      const bool program = sheet_.holdsProgram(end);
      const bool own = !occurs(name, end + 1);
      return isExpected(i) || (likely ? program || own : program && own) ? end + 1 : 0;
    }
    if (number && sheet_[end] == ':' && apart) return end + 1;
    const bool section = number && name.find('.') != std::string::npos && sheet_.isBlank(end);
    const bool fraction = classOf(sheet_[sheet_.afterBlanks(end)]) == CharClass::Sign;
    return section && !fraction ? end : 0;
  }

  // Whether the name stands in the line from `body` on.
  [[nodiscard]] bool occurs(std::string_view name, std::size_t body) const {
    for (; body < line_.end; body = std::max(body + 1, sheet_.afterName(body))) {
      if (sheet_.nameAt(body) == name) return true;
    }
    return false;
  }

  Sheet& sheet_;
  SheetLine line_;
  std::size_t textEnd_ = 0;  // a label has some text after it
  std::size_t partedAt_ = 0;
  int parts_ = 0;
  std::u32string expected_;  // the label that would follow the last one
};

// It starts with a capitalised word that is no name of the program's, and is long or has a stop.
bool isSentence(const Sheet& sheet, const SheetLine& line) {
  const std::size_t first = line.first;
  if (!isAsciiCapital(sheet[first]) || !isLetter(sheet[first + 1]) ||
      isAsciiCapital(sheet[first + 1])) {
    return false;
  }
  if (sheet.defines(sheet.nameAt(first)) || sheet.holdsProgram(first)) return false;
  std::size_t words = 0;
  std::size_t last = first;
  bool colon = false;
  for (std::size_t i = first; i < line.end; ++i) {
    if (sheet.isBlank(i)) continue;
    if (isAsciiSmall(sheet[i]) && isAsciiSmall(sheet[i + 1]) && sheet.isBlank(i - 1)) ++words;
    colon = colon || sheet[last] == ':';
    last = i;
  }
  // What follows a colon may be the term.
  return !colon && (sheet[last] == ':' || words >= (sheet.isOneOf(last, U".?") ? 1 : 3));
}

}  // namespace

bool looksLikeLabel(std::string_view name) {
  if (name.empty()) return false;
  if (isDigit(static_cast<unsigned char>(name[0]))) return name.size() < 3;
  return listed(" a b c d e f g h A i ii iii iv v vi vii viii ix xi xii ", name);
}

void skipListLabels(Sheet& sheet) {
  if (!LabelSkipper(sheet).run()) return;
  for (SheetLine line(sheet); line.next();) {
    if (!line.continues() && isSentence(sheet, line)) sheet.skip(line.first, line.end);
  }
}

}  // namespace rcam::syntax
