// Normal forms: apply a λ to a fresh free variable, run the open machine, and repeat inside.
#pragma once

#include <cstdint>
#include <variant>

#include "inspect/tree.hpp"

namespace rcam {

// Why there is no value, or no normal form.
enum class Obstacle : std::uint8_t { Stuck, Budget, OutOfMemory, TooLarge };

// For a run that stopped with a status other than Final.
Obstacle obstacleOf(Status status);

inline constexpr std::uint32_t kMaxNormalFormNodes = 4'000'000;

// The normal form of an evaluated cell. Each node costs one unit of work, and one with more than
// `lambdas` λs is too large. The machine is left as it was.
std::variant<Tree, Obstacle> normalForm(Machine& machine, CellId cell, Fuel& fuel,
                                        std::uint32_t lambdas = kMaxNormalFormNodes);

}  // namespace rcam
