// What people type for λ where they have none.
#include <algorithm>

#include "readers/lambda/pasted/passes.hpp"
#include "text/diagnostics.hpp"
#include "text/unicode.hpp"

namespace rcam::syntax {
namespace {

class SignReader {
 public:
  explicit SignReader(Sheet& sheet) : sheet_(sheet) {
    for (std::size_t i = 0; i < sheet.size() && !hasLambda_; ++i) hasLambda_ = sheet.isLambda(i);
  }

  // The parameters are found from their end, since only the dot shows that they are some.
  std::optional<Diagnostic> run() {
    bool dotted = false;
    for (std::size_t i = 0; i < sheet_.size(); ++i) {
      if (!sheet_.isOneOf(i, U".·→") && !sheet_.has(i, U"->")) continue;
      dotted = true;
      readSignsBefore(i);
    }
    if (!dotted && !hasLambda_ && !sheet_.defines("^")) readDotless();
    if (first_ == sheet_.size()) return std::nullopt;
    return diagnostic("lambda-sign", sheet_.span(first_),
                      {quoted(sign_), " before a parameter was read as λ. You can also type \\."});
  }

 private:
  void take(std::size_t i) {
    if (i < first_) {
      first_ = i;
      sign_ = sheet_.text(i, i + 1);
    }
    sheet_.put(i, U'λ');
  }

  [[nodiscard]] bool startsName(std::size_t i) const {
    return isLetter(sheet_[i]) || sheet_[i] == '_';
  }

  // Where the names, commas and blanks that end at i begin.
  [[nodiscard]] std::size_t beforeNames(std::size_t i) const {
    while (continuesName(sheet_[i - 1]) || sheet_.isBlank(i - 1) || sheet_[i - 1] == ',') --i;
    return i;
  }

  [[nodiscard]] bool followsTerm(std::size_t i) const {
    while (sheet_.isBlank(i - 1)) --i;
    return continuesName(sheet_[i - 1]) || sheet_.isOneOf(i - 1, U")]");
  }

  void readSignsBefore(std::size_t dot) {
    const bool mayClose = sheet_[sheet_.afterBlanks(dot + 1)] == '\n';
    std::size_t names = beforeNames(dot);
    if (!sheet_.isOneOf(names - 1, U"^/")) {
      if (!hasLambda_ && sheet_[dot] == '.') readCapitals(names, dot, mayClose);
      return;
    }
    // Between two terms, the signs are a power or a division, and in `λx^A.` a type.
    for (bool last = true; sheet_.isOneOf(names - 1, U"^/"); last = false) {
      const std::size_t sign = names - 1;
      if (!startsName(sheet_.afterBlanks(names))) return;
      names = beforeNames(sign);
      if (!last && sheet_[sign] != kept_) return;
      const bool typed = hasLambda_ && !sheet_.isBlank(sign - 1) && continuesName(sheet_[sign - 1]);
      if (typed || (followsTerm(sign) && (mayClose || (hasLambda_ && sheet_.isBlank(sign + 1)))))
        return;
      kept_ = sheet_[sign];
      take(sign);
    }
  }

  // The last word that starts with L starts the parameters, or else the L of `xLy.`.
  void readCapitals(std::size_t begin, std::size_t dot, bool mayClose) {
    std::size_t sign = dot;
    for (std::size_t i = begin; i < dot; ++i) {
      if (sheet_[i] != 'L' || !startsName(sheet_.afterBlanks(i + 1))) continue;
      const bool startsWord = !continuesName(sheet_[i - 1]);
      if (startsWord ||
          (isAsciiSmall(sheet_[i - 1]) && isAsciiSmall(sheet_[i + 1]) && i + 2 == dot)) {
        sign = i;
      }
    }
    if (sign == dot || (mayClose && sign + 2 < dot) || !isParameter(sign + 1, dot)) return;
    take(sign);
    // `LxLy.` and `Lx Ly.`
    while (true) {
      if (sheet_[sign - 1] == ' ') --sign;
      if (sign < begin + 2 || sheet_[sign - 2] != 'L' || !isAsciiSmall(sheet_[sign - 1])) return;
      take(sign -= 2);
    }
  }

  // Not the `ist` of `List.map`: a word with a vowel is a parameter only if the body has it.
  [[nodiscard]] bool isParameter(std::size_t i, std::size_t dot) const {
    constexpr std::size_t kReach = 200;
    const std::string name = sheet_.nameAt(i);
    if (name.size() < 2 || name.find_first_of("eio") == std::string::npos) return true;
    if (sheet_[sheet_.afterBlanks(dot + 1)] == 'L' || first_ < i) return true;
    return sheet_.text(dot, std::min(dot + kReach, sheet_.size())).find(name) != std::string::npos;
  }

  // `(^a (a a))`. A `/` in that place is a division in prefix form.
  void readDotless() {
    for (std::size_t i = 0; i < sheet_.size(); ++i) {
      if (sheet_[i] == '^' && startsName(i + 1) && (first_ < i || !followsTerm(i))) take(i);
    }
  }

  Sheet& sheet_;
  bool hasLambda_ = false;
  std::size_t first_ = sheet_.size();
  std::string sign_;   // the one at `first_`
  char32_t kept_ = 0;  // the last `^` or `/` taken
};

}  // namespace

std::optional<Diagnostic> readLambdaSigns(Sheet& sheet) { return SignReader(sheet).run(); }

}  // namespace rcam::syntax
