#include <algorithm>
#include <array>

#include "readers/lambda/lexing/characters.hpp"
#include "text/unicode.hpp"
#include "text/word_list.hpp"

namespace rcam::syntax {
namespace {

constexpr std::string_view kLayout =
    " left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr quad qquad enspace thinspace"
    " space displaystyle textstyle ensuremath mathit mathrm mathsf mathtt mathbf mathcal mathbb"
    " mathop mathbin mathrel mathord boldsymbol text textit textrm textsf texttt textbf textsc"
    " emph mbox operatorname bf it rm sf tt nonumber notag ";

// Their argument is not part of the term.
constexpr std::string_view kDiscarding = " begin end label tag hspace color stackrel overset ";

struct Command {
  std::string_view name;
  char32_t draws;
};

constexpr auto kCommands = std::to_array<Command>({
    {"to", U'→'},     {"rightarrow", U'→'}, {"Rightarrow", U'⇒'}, {"mapsto", U'↦'},
    {"equiv", U'≡'},  {"triangleq", U'≜'},  {"coloneqq", U'≔'},   {"ldotp", '.'},
    {"cdot", U'·'},   {"colon", ':'},       {"alpha", U'α'},      {"beta", U'β'},
    {"gamma", U'γ'},  {"delta", U'δ'},      {"epsilon", U'ϵ'},    {"varepsilon", U'ε'},
    {"zeta", U'ζ'},   {"eta", U'η'},        {"theta", U'θ'},      {"iota", U'ι'},
    {"kappa", U'κ'},  {"mu", U'μ'},         {"nu", U'ν'},         {"xi", U'ξ'},
    {"pi", U'π'},     {"rho", U'ρ'},        {"sigma", U'σ'},      {"tau", U'τ'},
    {"phi", U'ϕ'},    {"varphi", U'φ'},     {"chi", U'χ'},        {"psi", U'ψ'},
    {"omega", U'ω'},  {"Gamma", U'Γ'},      {"Delta", U'Δ'},      {"Theta", U'Θ'},
    {"Lambda", U'Λ'}, {"Phi", U'Φ'},        {"Psi", U'Ψ'},        {"Omega", U'Ω'},
    {"ell", 'l'},     {"times", U'×'},      {"circ", U'∘'},       {"land", U'∧'},
    {"lor", U'∨'},    {"neg", U'¬'},
});

// Without arithmetic these are not known, or are a λ and its parameter.
constexpr auto kSignCommands = std::to_array<Command>({
    {"le", U'≤'},
    {"leq", U'≤'},
    {"leqslant", U'≤'},
    {"ge", U'≥'},
    {"geq", U'≥'},
    {"geqslant", U'≥'},
    {"ne", U'≠'},
    {"neq", U'≠'},
    {"lt", '<'},
    {"gt", '>'},
    {"div", U'÷'},
    {"ast", '*'},
    {"bmod", '%'},
    {"mod", '%'},
    {"wedge", U'∧'},
    {"vee", U'∨'},
    {"lnot", U'¬'},
});

// Each draws a combining mark on one letter, which makes another name, and is layout on a numeral
// or a word. Lecture notes underline a redex, so over or under a larger term each is a pair of
// brackets.
constexpr char32_t kNoMark = ' ';
constexpr auto kAccents = std::to_array<Command>({
    {"bar", 0x304},
    {"overline", 0x304},
    {"hat", 0x302},
    {"tilde", 0x303},
    {"dot", 0x307},
    {"vec", 0x20D7},
    {"underline", kNoMark},
    {"boxed", kNoMark},
});

// How much of an accent's argument is looked at, so that nested ones take linear time.
constexpr std::size_t kLongestAccented = 64;

// `λx` or `λx.`, with no body.
bool endsInBinder(std::u32string_view text) {
  const std::size_t lambda = text.rfind(U'λ');
  return lambda != text.npos && text.find_first_of(U".·→↦", lambda) >= text.size() - 1;
}

class Stripper {
 public:
  Stripper(const Characters& latex, Grammar grammar)
      : in_(latex), arithmetic_(grammar == Grammar::Arithmetic) {}

  Characters run() && {
    while (at_ < in_.size()) next();
    out_.copies = in_.copies;
    return std::move(out_);
  }

 private:
  struct Brace {
    std::size_t at = 0;   // in the output
    char32_t accent = 0;  // if it holds the argument of one
  };

  void replace(std::size_t length, char32_t c) {
    out_.add(c, in_.span(at_, at_ + length));
    at_ += length;
  }

  [[nodiscard]] bool attachesAt(std::size_t i) const {
    return in_[i] == '_' || in_[i] == '\'' || in_[i] == '^';
  }

  // The length of `{name}` or `{\text{name}}` at i, or 0. The bound on depth keeps scans short.
  [[nodiscard]] std::size_t argumentAt(std::size_t i) const {
    if (in_[i] != '{') return 0;
    int depth = 1;
    for (std::size_t end = i + 1; depth < 4 && in_[end] != '\n'; ++end) {
      if (in_[end] == '{') ++depth;
      if (in_[end] == '}' && --depth == 0) return end + 1 - i;
    }
    return 0;
  }

  void next() {
    const char32_t c = in_[at_];
    if (c == '\\') {
      command();
    } else if (in_.has(at_, U"^\\prime")) {
      replace(7, '\'');
    } else if (in_.has(at_, U"^{\\prime}")) {
      replace(9, '\'');
    } else if (in_.has(at_, U"_{")) {
      open(2, '_');
    } else if (c == '{') {
      open(1, kGap);
    } else if (c == '}') {
      close();
    } else if (c == '$' || c == '~' || c == '&') {
      replace(1, kGap);
    } else {
      replace(1, c == '%' ? U'#' : c);
    }
  }

  void open(std::size_t length, char32_t c, char32_t accent = 0) {
    braces_.push_back({out_.size(), accent});
    replace(length, c);
  }

  void close() {
    if (!braces_.empty()) {
      const Brace brace = braces_.back();
      braces_.pop_back();
      if (brace.accent != 0 && endAccent(brace)) return;
    }
    // The brace joins the name before it, so that a mark on the name covers both.
    if (out_.size() > 0 && in_[at_ - 1] != '\n') out_.spans.back().end = in_.spans[at_].end;
    if (attachesAt(at_ + 1)) {
      ++at_;
    } else {
      replace(1, kGap);
    }
  }

  void accent(std::size_t length, char32_t mark) {
    while (in_[at_ + length] == ' ') ++length;
    replace(length, kGap);
    if (in_[at_] == '{') return open(1, kGap, mark);
    if (!isLetter(in_[at_]) || mark == kNoMark) return;
    replace(1, in_[at_]);
    out_.add(mark, out_.spans.back());
  }

  // True if it has made the braces into brackets.
  bool endAccent(Brace brace) {
    std::size_t begin = std::max(brace.at + kLongestAccented, out_.size()) - kLongestAccented;
    std::size_t end = out_.size();
    const auto blank = [&](std::size_t i) { return out_[i] == kGap || out_[i] == ' '; };
    while (begin < end && blank(begin)) ++begin;
    while (begin < end && blank(end - 1)) --end;
    const auto text = std::u32string_view(out_.text).substr(begin, end - begin);
    if (text.empty() || endsInBinder(text)) return false;
    if (text.size() > 1 && !std::all_of(text.begin(), text.end(), continuesName)) {
      out_.text[brace.at] = '(';
      replace(1, ')');
      return true;
    }
    const bool letter = isLetter(text[0]) && std::none_of(text.begin() + 1, text.end(), isLetter);
    if (letter && brace.accent != kNoMark) out_.insertAfter(begin, brace.accent);
    return false;
  }

  // `\acc x. t` is a function, but `\frac{a}` is not.
  [[nodiscard]] bool isFunctionAt(std::size_t i) const {
    while (continuesName(in_[i]) || in_[i] == ' ' || in_[i] == ',') ++i;
    return in_[i] == '.' || in_[i] == '-' || in_[i] == U'→' || in_.has(i, U"\\to");
  }

  void command() {
    if (in_.has(at_, U"\\lambda")) return replace(7, U'λ');
    if (in_.has(at_, U"\\\\lambda")) return replace(8, U'λ');
    if (in_.has(at_, U"\\\\")) return lineBreak();
    if (in_.has(at_, U"\\_")) return replace(2, '_');
    if (arithmetic_ && in_.has(at_, U"\\%")) return replace(2, '%');
    const char32_t symbol = in_[at_ + 1];
    if (symbol == '\n') return replace(1, kGap);
    if (std::u32string_view(U",;:!> ()[]").find(symbol) != std::u32string_view::npos) {
      return replace(2, kGap);
    }
    std::string name;
    while (isAsciiLetter(in_[at_ + 1 + name.size()])) {
      name += static_cast<char>(in_[at_ + 1 + name.size()]);
    }
    const std::size_t length = 1 + name.size();
    if (listed(kLayout, name)) return replace(length, kGap);
    if (listed(kDiscarding, name)) return replace(length + argumentAt(at_ + length), kGap);
    for (const Command& known : kCommands) {
      if (known.name == name) return draw(length, known.draws);
    }
    for (const Command& known : kSignCommands) {
      if (arithmetic_ && known.name == name) return draw(length, known.draws);
    }
    for (const Command& known : kAccents) {
      if (known.name == name) return accent(length, known.draws);
    }
    if (name.size() > 1 && !isFunctionAt(at_ + length)) return replace(length, kUnknownCommand);
    replace(1, '\\');  // an ordinary λ, as in `\x. x`
  }

  // A drawn letter is a name by itself: `\alpha\beta` is an application.
  void draw(std::size_t length, char32_t c) {
    if (out_.size() > 0 && out_.text.back() != '_') out_.add(kGap, in_.spans[at_]);
    replace(length, c);
    if (!attachesAt(at_)) out_.add(kGap, out_.spans.back());
  }

  void lineBreak() {
    replace(2, '\n');
    while (in_[at_] == ' ') ++at_;
  }

  const Characters& in_;
  bool arithmetic_;
  Characters out_;
  std::size_t at_ = 0;
  std::vector<Brace> braces_;
};

}  // namespace

Characters stripLatex(const Characters& latex, Grammar grammar) {
  return Stripper(latex, grammar).run();
}

}  // namespace rcam::syntax
