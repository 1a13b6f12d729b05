// What a reader is asked, and what it answers, whatever the language.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "terms/term.hpp"
#include "text/diagnostics.hpp"

namespace rcam {

inline constexpr std::size_t kMaxSourceBytes = 1U << 20U;
inline constexpr std::uint32_t kMaxNumeral = 100'000;
inline constexpr std::uint32_t kMaxTermNodes = 4'000'000;
inline constexpr std::size_t kMaxNoticesOfAKind = 20;
// Each other reading is tried before it is offered, so a longer text is offered none.
inline constexpr std::size_t kMaxBytesForOtherReadings = 1U << 16U;

enum class Definitions : std::uint8_t { Shared, Inline };
enum class Booleans : std::uint8_t { Church, Primitive };
// `Auto` is `Primitive` for a text that uses a sign of arithmetic and does not define it. Primitive
// numbers bring primitive booleans with them.
enum class Numbers : std::uint8_t { Auto, Church, Primitive };
enum class Names : std::uint8_t { Auto, Words, Letters };

struct ReadOptions {
  Definitions definitions = Definitions::Shared;
  Booleans booleans = Booleans::Church;
  Names names = Names::Auto;
  std::optional<std::uint32_t> main;
  // For a run by name or by need: `if` does not delay its branches, recursion goes through Y, and a
  // shared definition need not be a λ.
  bool lazy = false;
  Numbers numbers = Numbers::Auto;
};

struct Reading {
  std::optional<Diagnostic> error;  // when set, the rest is empty
  Term term;
  std::vector<Diagnostic> notices;
  Names names = Names::Words;         // the reading that was taken; never Auto
  std::vector<Span> terms;            // every top-level term that `main` can pick
  std::uint32_t main = 0;             // the one that was picked
  Numbers numbers = Numbers::Church;  // never Auto
};

}  // namespace rcam
