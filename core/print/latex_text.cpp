#include "print/latex_text.hpp"

#include <array>
#include <cstdint>
#include <optional>

#include "text/unicode.hpp"
#include "text/utf8.hpp"

namespace rcam {
namespace {

using syntax::codePointAt;

// Each character is followed by its mathematics and a space.
constexpr std::string_view kSymbols =
    R"(α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda )"
    R"(μ\mu ν\nu ξ\xi οo π\pi ρ\rho ς\varsigma σ\sigma τ\tau υ\upsilon φ\varphi χ\chi ψ\psi )"
    R"(ω\omega ϵ\epsilon ϑ\vartheta ϕ\phi ΑA ΒB Γ\Gamma Δ\Delta ΕE ΖZ ΗH Θ\Theta ΙI ΚK Λ\Lambda )"
    R"(ΜM ΝN Ξ\Xi ΟO Π\Pi ΡP Σ\Sigma ΤT Υ\Upsilon Φ\Phi ΧX Ψ\Psi Ω\Omega ←\leftarrow )"
    R"(→\rightarrow ↑\uparrow ↓\downarrow ↔\leftrightarrow ⇒\Rightarrow ⟨\langle ⟩\rangle …\ldots )"
    R"(⋯\cdots ·\cdot •\bullet ×\times ÷\div ±\pm −- ¬\neg ∧\wedge ∨\vee ∘\circ ⊕\oplus ⊗\otimes )"
    R"(≤\leq ≥\geq ≠\neq ≡\equiv ≈\approx ∈\in ∪\cup ∩\cap ∅\emptyset ∞\infty ⊤\top ⊥\bot )"
    R"(▸\triangleright ◂\triangleleft ▾\vee ▴\wedge –- □{\fboxsep=0pt\fbox{\phantom{x}}} )"
    R"(∀\forall ∃\exists ′' ⁰^0 ¹^1 ²^2 ³^3 ⁴^4 ⁵^5 ⁶^6 ⁷^7 ⁸^8 ⁹^9 ⁿ^n ᵇ^b ᵢ_i ⱼ_j ₙ_n ᵥ_v )";

constexpr std::string_view kPlainSigns = " ()*+,./:;=?!@[]";
constexpr std::string_view kPrime = "′";
constexpr std::size_t kLongestUnbrokenName = 16;

bool isSubscript(char32_t c) { return c >= U'₀' && c <= U'₉'; }
bool isAlphanumeric(char32_t c) { return syntax::isAsciiLetter(c) || syntax::isDigit(c); }

// The accented letters that LaTeX can build in its default font encoding.
bool isBuiltLatin(char32_t c) {
  constexpr std::u32string_view kOthers = U"×÷ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų";
  return c >= U'À' && c <= U'ž' && kOthers.find(c) == std::u32string_view::npos;
}

// The letter's slot in the AMS Cyrillic fonts, or -1.
int cyrillicSlot(char32_t c) {
  constexpr auto kCapitals = std::to_array<std::int8_t>({
      -1, 19, 6,  -1, 5,  22, 4,  -1, 74, 1,  0,  7,  -1, -1, -1, 2,   // Ѐ to Џ
      65, 66, 86, 71, 68, 69, 17, 90, 73, 18, 75, 76, 77, 78, 79, 80,  // А to П
      82, 83, 84, 85, 70, 72, 67, 81, 88, 87, 95, 89, 94, 3,  16, 23,  // Р to Я
  });
  if (c < U'Ѐ' || c > U'џ') return -1;
  if (c <= U'Я') return kCapitals[c - U'Ѐ'];
  const int capital = cyrillicSlot(c <= U'я' ? c - U'а' + U'А' : c - U'ѐ' + U'Ѐ');
  if (capital < 0) return -1;
  return capital + (capital < 32 ? 8 : 32);
}

std::string_view symbolOf(std::string_view character) {
  const std::size_t found = kSymbols.find(character);
  if (found == std::string_view::npos) return {};
  const std::size_t start = found + character.size();
  return kSymbols.substr(start, kSymbols.find(' ', start) - start);
}

// At least two digits.
std::string hex(char32_t number) {
  std::string digits;
  for (; number > 0 || digits.size() < 2; number /= 16) {
    digits.insert(digits.begin(), "0123456789ABCDEF"[number % 16]);
  }
  return digits;
}

std::string latexCharacter(char32_t c) {
  std::string text;
  syntax::appendUtf8(text, c);
  if (isAlphanumeric(c) || isBuiltLatin(c)) return text;
  if (c >= ' ' && c <= '~') {
    if (kPlainSigns.find(text) != std::string_view::npos) return text;
    // Two of these in a row would make a ligature.
    if (c == '-' || c == '\'') return text + "{}";
    return "\\rcamsign{" + std::to_string(c) + "}";
  }
  if (c < 0xA0 || syntax::isLineEnd(c)) {
    text.clear();
  } else if (const std::string_view symbol = symbolOf(text); !symbol.empty()) {
    return "\\ensuremath{" + std::string(symbol) + "}";
  } else if (const int slot = cyrillicSlot(c); slot >= 0) {
    return "\\rcamcyrillic{" + std::to_string(slot) + "}{" + text + "}";
  }
  return "\\rcamchar{" + hex(c >> 8U) + "}{" + hex(c & 0xFFU) + "}{" + text + "}";
}

// If `text` starts with an ASCII letter and an accent that LaTeX has, takes both and returns them.
std::string takeAccented(std::string_view& text) {
  constexpr std::u32string_view kMarks = U"\u0300\u0301\u0302\u0303\u0304\u0307\u0308\u20D7";
  constexpr auto kCommands = std::to_array<std::string_view>(
      {"grave", "acute", "hat", "tilde", "bar", "dot", "ddot", "vec"});
  if (text.size() < 2 || !syntax::isAsciiLetter(static_cast<unsigned char>(text[0]))) return {};
  const auto [mark, bytes] = codePointAt(text, 1);
  const std::size_t index = kMarks.find(mark);
  if (index == std::u32string_view::npos) return {};
  std::string latex = "\\ensuremath{\\";
  latex.append(kCommands[index]).append("{").append(text.substr(0, 1)).append("}}");
  text.remove_prefix(1 + bytes);
  return latex;
}

// Takes the subscript digits at the start of `text`, and returns them as plain ones.
std::string takeSubscript(std::string_view& text) {
  std::string digits;
  while (!text.empty()) {
    const auto [c, bytes] = codePointAt(text, 0);
    if (!isSubscript(c)) break;
    digits += static_cast<char>('0' + c - U'₀');
    text.remove_prefix(bytes);
  }
  return digits;
}

// The primes and the one subscript that a name ends with, in either spelling: x′₁ or x'_1. Nothing
// if `marks` has anything else.
std::optional<std::string> latexMarks(std::string_view marks) {
  std::string primes;
  std::string digits;
  while (!marks.empty()) {
    if (marks.starts_with('\'') || marks.starts_with(kPrime)) {
      primes += "'";
      marks.remove_prefix(codePointAt(marks, 0).bytes);
      continue;
    }
    if (!digits.empty()) return std::nullopt;
    if (marks.starts_with('_')) {
      digits = marks.substr(1, marks.find_first_not_of("0123456789", 1) - 1);
      marks.remove_prefix(1 + digits.size());
    } else {
      digits = takeSubscript(marks);
    }
    if (digits.empty()) return std::nullopt;
  }
  return digits.empty() ? primes : primes + "_{" + digits + "}";
}

std::string latexStem(std::string_view name) {
  const auto [first, bytes] = codePointAt(name, 0);
  if (bytes == name.size()) {
    if (syntax::isAsciiLetter(first)) return std::string(name);
    if (first == '*') return "{*}";
    if (first >= U'Α' && first <= U'ω' && !symbolOf(name).empty())
      return "{" + std::string(symbolOf(name)) + "}";
  }
  if (name.find_first_not_of("0123456789", name.size() > 1 && first == '-' ? 1 : 0) == name.npos)
    return std::string(name);
  return (syntax::classOf(first) == syntax::CharClass::Letter ? "\\textit{" : "\\textup{") +
         latexText(name) + "}";
}

std::string shortName(std::string_view name) {
  for (std::size_t end = 0; (end += codePointAt(name, end).bytes) < name.size();) {
    if (const std::optional<std::string> marks = latexMarks(name.substr(end)))
      return latexStem(name.substr(0, end)) + *marks;
  }
  return latexStem(name);
}

}  // namespace

std::string latexText(std::string_view text) {
  std::string latex;
  while (!text.empty()) {
    if (const std::string digits = takeSubscript(text); !digits.empty()) {
      latex += "\\ensuremath{_{" + digits + "}}";
      continue;
    }
    if (const std::string accented = takeAccented(text); !accented.empty()) {
      latex += accented;
      continue;
    }
    const auto [c, bytes] = codePointAt(text, 0);
    latex += latexCharacter(c);
    text.remove_prefix(bytes);
  }
  return latex;
}

std::string latexName(std::string_view name) {
  std::string latex;
  while (!name.empty()) {
    std::size_t end = 0;
    for (std::size_t count = 0; end < name.size() && count < kLongestUnbrokenName; ++count) {
      end += codePointAt(name, end).bytes;
    }
    latex += (latex.empty() ? "" : "\\penalty9000\n") + shortName(name.substr(0, end));
    name.remove_prefix(end);
  }
  return latex;
}

}  // namespace rcam
