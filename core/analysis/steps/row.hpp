// A reduction as a student hands it in. Row n has the term after n reductions, and whatever has to
// be written before the next one.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "print/term_text.hpp"

namespace rcam::steps {

// What leads from one line to the next.
enum class Move : std::uint8_t { Beta, If, Delta, Eta, Rename, Unfold, None };

// What the last line is. `Value` and `WeakHead` are not known to be normal forms.
enum class Ending : std::uint8_t { NormalForm, Value, WeakHead, Stuck, OutOfMemory };

struct Line {
  Move by = Move::None;
  Move next = Move::None;
  Printed term;
  std::vector<TextRange> marks;  // what `next` acts on, or where the run is stuck
  std::string note;              // says what `next` does, or what the last line is

  [[nodiscard]] bool marksRedex() const { return next <= Move::Eta; }
};

struct Row {
  std::uint32_t index = 0;
  std::uint32_t step = 0;  // just after the reduction, or the run's last if none follows
  std::vector<Line> lines;
  std::optional<Ending> ending;
  bool hasEtaRedex = false;  // it is the last, and η-steps could follow
  std::uint32_t folded = 0;  // as written: how many rows after it have the same term
};

}  // namespace rcam::steps
