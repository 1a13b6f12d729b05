// The printer of terms. It writes the names that it is given, in the style that it is given.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string_view>
#include <vector>

#include "terms/named_term.hpp"
#include "terms/printing/style.hpp"
#include "text/limited_text.hpp"

namespace rcam {

// The characters of "… (" and ") …", which stand round a term that is `insideMore`.
inline constexpr std::int64_t kOuterLayers = 6;
// The most memory that naming and printing take.
inline constexpr std::size_t kBytesToPrintAPart = 48;

// Whether a chip shows only a part of its data, as `[1, 2, …]` does.
inline bool isCutChip(std::string_view text) { return text.find("…") != std::string_view::npos; }

// Where a part was printed.
struct Placement {
  TextRange whole;    // with its brackets
  TextRange subterm;  // without them
  TextRange head;     // up to the end of its name: `λx` in `λx. t`
};

// The text for the name of the part at an index. It is asked once for each, from left to right.
using NameAt = std::function<std::string_view(std::uint32_t)>;

// Prints the subterm at `root`. `placements` gets an entry for each part from there on, until the
// text is full. False if anything is left out.
bool printSubterm(const NamedTerm& term, std::uint32_t root, const NameAt& nameAt,
                  const Style& style, Text& text, std::vector<Placement>* placements = nullptr);

// The characters that a part prints itself, without its children and its brackets, if its name has
// `nameLength` of them. A gap has one.
std::int64_t ownLength(const Part& part, std::uint32_t nameLength, const Style& style);

}  // namespace rcam
