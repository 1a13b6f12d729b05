// Typed indices that terms and the machine share.
#pragma once

#include <cstdint>

namespace rcam {

template <class Id>
constexpr std::uint32_t indexOf(Id id) {
  return static_cast<std::uint32_t>(id);
}

enum class NameId : std::uint32_t {};

inline constexpr NameId kNoName{UINT32_MAX};

// A slot of the machine's arena. Nothing refers to the cell `*` of a body, so as a variable its id
// stands for the body's parameter.
enum class CellId : std::uint32_t {};

constexpr CellId operator+(CellId id, std::uint32_t offset) { return CellId{indexOf(id) + offset}; }
constexpr std::uint32_t operator-(CellId id, CellId base) { return indexOf(id) - indexOf(base); }

}  // namespace rcam
