#include "analysis/steps/document.hpp"

#include <algorithm>
#include <array>
#include <string_view>

#include "print/latex_text.hpp"
#include "print/latex_trace.hpp"
#include "text/utf8.hpp"

namespace rcam::steps {
namespace {

struct ArrowSigns {
  std::string_view text;
  std::string_view latex;
};

// By Move.
constexpr auto kArrows = std::to_array<ArrowSigns>({
    {"→β", "\\to_\\beta"},
    {"→if", "\\to_{\\mathsf{if}}"},
    {"→δ", "\\to_\\delta"},
    {"→η", "\\to_\\eta"},
    {"=α", "=_\\alpha"},
    {"=", "="},
    {"", ""},
    {"→", "\\to"},
    {"→let", "\\to_{\\mathsf{let}}"},
    {"→", "\\to"},
    {"=β", "=_\\beta"},
    {"=βδ", "=_{\\beta\\delta}"},
});
constexpr std::uint32_t kArrowColumns = 4;

constexpr std::string_view kStepsPreamble = R"(\documentclass{article}
\usepackage[margin=2cm]{geometry}
\begin{document}
% Copy from here.
)";

// The note goes to the right margin, on a line of its own if the term leaves no room.
constexpr std::string_view kStepMacros =
    R"(\providecommand\rcamredex[1]{\underline{\vphantom{(}#1}}
\providecommand\rcammany{\mathrel{\rlap{$\to$}\mkern4mu{\to}}}
\providecommand\rcamstep[3]{{\par\smallskip\raggedright\leftskip=2.5em\noindent
  \llap{\makebox[2.5em][l]{${#1}$}}$#2$\nobreak\hfill\penalty50\quad\null\nobreak\hfill
  {\footnotesize#3}\par}}

)";

// An underline cannot be broken, so a term is set in pieces, between which a line can end.
constexpr std::uint32_t kPieceEndsAtSpace = 24;
constexpr std::uint32_t kLongestPiece = 40;
// TeX holds a whole paragraph in its memory, which is small.
constexpr std::size_t kLongestStep = 50'000;

// Calls `visit` with each character of the term, and whether it is underlined.
template <class Visit>
void eachCharacter(const Line& line, const Visit& visit) {
  const std::string_view text = line.term.text;
  auto mark = line.marksRedex() ? line.marks.begin() : line.marks.end();
  std::uint32_t utf16 = 0;
  for (std::size_t at = 0; at < text.size();) {
    const auto [c, bytes] = syntax::codePointAt(text, at);
    while (mark != line.marks.end() && mark->to <= utf16) ++mark;
    visit(text.substr(at, bytes), mark != line.marks.end() && mark->from <= utf16);
    utf16 += c > 0xFFFF ? 2 : 1;
    at += bytes;
  }
}

// A line that stands for several steps has an arrow with two heads.
std::string arrowOf(const Line& line, Format format) {
  const bool isText = format == Format::Text;
  const ArrowSigns& signs = kArrows[indexOf(line.by)];
  std::string arrow(isText ? signs.text : signs.latex);
  const std::string_view oneHead = isText ? "→" : "\\to";
  return line.count > 1 ? arrow.replace(0, oneHead.size(), isText ? "↠" : "\\rcammany") : arrow;
}

// The reason for the line's own arrow, which `format` prints, and on the last line what that is.
template <class Print>
std::string noteBeside(const Line& line, const Print& format) {
  std::string note = line.count > 1 ? std::to_string(line.count) + " steps: " : "";
  note += format(line.reason);
  if (line.next != Move::None || line.note.empty()) return note;
  return note + (note.empty() ? "" : "; ") + format(line.note);
}

std::string textOf(const Line& line) {
  std::string text = arrowOf(line, Format::Text);
  const std::uint32_t columns = std::max(kArrowColumns, countCodePoints(text) + 1);
  text.append(columns - countCodePoints(text), ' ').append(line.term.text);
  const std::string note = noteBeside(line, [](const std::string& words) { return words; });
  if (!note.empty()) text.append("    -- ").append(note);
  std::string under(columns, ' ');
  eachCharacter(line, [&](std::string_view, bool marked) { under += marked ? "‾" : " "; });
  under.resize(under.find_last_not_of(' ') + 1);
  return text + (under.empty() ? "" : "\n") + under + "\n";
}

// A note is a formula, or else words, of which the names with a prime or a subscript are formulas.
std::string latexNote(std::string_view note) {
  constexpr std::string_view kBecomes = " := ";
  if (const std::size_t split = note.find(kBecomes); split != std::string_view::npos) {
    return "$" + latexNotation(note.substr(0, split)) +
           " := " + latexNotation(note.substr(split + kBecomes.size())) + "$";
  }
  std::string latex;
  while (!note.empty()) {
    const std::string_view word = note.substr(0, std::max<std::size_t>(note.find(' '), 1));
    const bool isMarked = word.find_first_of("'_") != std::string_view::npos;
    latex += isMarked ? std::string("$").append(latexNotation(word)).append("$") : latexText(word);
    note.remove_prefix(word.size());
  }
  return latex;
}

// A sign is told from a name by the spaces round it.
bool splitsSign(std::string_view text, std::size_t at) {
  for (const std::string_view sign : kInfixSigns) {
    for (std::size_t back = 1; back < sign.size() && back <= at; ++back) {
      if (text.substr(at - back).starts_with(sign)) return true;
    }
  }
  return false;
}

std::string latexOf(const Line& line) {
  std::string latex = "\\rcamstep{" + arrowOf(line, Format::Latex) + "}{";
  std::size_t stepStart = 0;
  std::string piece;
  bool underlined = false;
  std::uint32_t unbroken = 0;
  std::size_t at = 0;
  const auto endPiece = [&] {
    if (piece.empty()) return;
    latex += underlined ? "\\rcamredex{" + latexNotation(piece) + "}" : latexNotation(piece);
    piece.clear();
  };
  eachCharacter(line, [&](std::string_view character, bool marked) {
    if (marked != underlined) endPiece();
    underlined = marked;
    piece += character;
    at += character.size();
    if (++unbroken < (character == " " ? kPieceEndsAtSpace : kLongestPiece)) return;
    if (unbroken < 2 * kLongestPiece && splitsSign(line.term.text, at)) return;
    endPiece();
    unbroken = 0;
    const bool full = latex.size() - stepStart > kLongestStep;
    latex += full ? "}{}\n\\rcamstep{}{{}" : "\\allowbreak\n  ";
    if (full) stepStart = latex.size();
  });
  endPiece();
  return latex + "}{" + noteBeside(line, latexNote) + "}\n";
}

}  // namespace

std::string fragmentOpening(Format format) {
  return format == Format::Text ? "" : std::string(kLatexTextMacros).append(kStepMacros);
}

std::string opening(Format format) {
  return std::string(format == Format::Text ? "" : kStepsPreamble) + fragmentOpening(format);
}

std::string printRow(const Row& row, Format format) {
  std::string text;
  for (const Line& line : row.lines) text += format == Format::Text ? textOf(line) : latexOf(line);
  return text;
}

std::string fragmentClosing(const Row& last, Format format) {
  std::string text;
  if (!last.ending) {
    text = format == Format::Text ? "\n" : "\n\\medskip\\noindent ";
    text += "The reduction goes on. It is cut here, after " + std::to_string(last.index) +
            (last.index == 1 ? " step.\n" : " steps.\n");
  }
  return text;
}

std::string closing(const Row& last, Format format) {
  return fragmentClosing(last, format).append(format == Format::Text ? "" : kLatexClosing);
}

}  // namespace rcam::steps
