// Phase 8: a program's main term, with its definitions shared or copied in.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "readers/lambda/program.hpp"

namespace rcam::syntax {

// `order` is from `orderStatements`, and `main` is a statement. Gives nothing, having built
// nothing, if the term would have more than kMaxTermNodes nodes.
std::optional<Term> expand(Program& program, Symbols& symbols,
                           const std::vector<std::uint32_t>& order, std::uint32_t main,
                           const ReadOptions& options);

}  // namespace rcam::syntax
