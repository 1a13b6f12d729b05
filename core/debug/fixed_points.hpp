// Recognises the fixed-point combinators in the initial crumble by their shape, whatever their
// names.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "machine/machine.hpp"
#include "readers/reading.hpp"

namespace rcam {

enum class FixedPoint : std::uint8_t { None, Y, Z };

// Which of them a λ is, in full.
FixedPoint fixedPointOf(const Crumble& initial, LambdaId lambda);

// Whether a slot holds Z applied to λself. λn. …, which is how a recursive function is defined. By
// name and by need, Y will do too.
bool isRecursion(const Crumble& initial, CellId slot);

// For the λn of such a term, the slot that holds the whole.
std::optional<CellId> recursionOf(const Crumble& initial, LambdaId lambda);

// If the last step applied λx. f (x x) to another of that shape, as Y does without end by value:
// the second.
std::optional<LambdaId> unfoldingY(const Machine& machine);

// Edits that do not overlap, which turn the Y that `half` belongs to into Z. One from the library
// is replaced wherever it is named; in the user's own, each x x becomes λv. x x v.
std::vector<Edit> editsToZ(const Crumble& initial, LambdaId half, std::string_view source,
                           const ReadOptions& options);

}  // namespace rcam
