// A reduction as a student hands it in. Row n has the term after n reductions, and whatever has to
// be written before the next one.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "text/limited_text.hpp"

namespace rcam::steps {

// What leads from one line to the next. Those after `None` are only in Steps as written.
enum class Move : std::uint8_t {
  Beta,
  If,
  Delta,
  Eta,
  Rename,
  Unfold,  // a definition is put for its name, or the other way round
  None,
  Call,     // of one of the program's functions
  Let,      // the value of a `let` is put for its name
  Mixed,    // several reductions that are not all β-steps
  Reading,  // the two terms are β-equal, as a value and the data that it reads as are
  Equal,    // the same, but arithmetic or a primitive `if` may be needed to see it
};

// Whether the move only spells the same term in another way.
constexpr bool isPreparation(Move move) { return move == Move::Rename || move == Move::Unfold; }

// What the last line is. `Value` and `WeakHead` are not known to be normal forms.
enum class Ending : std::uint8_t { NormalForm, Value, WeakHead, Stuck, OutOfMemory };

struct Line {
  Move by = Move::None;
  Move next = Move::None;
  Printed term;
  std::vector<TextRange> marks;  // what `next` acts on, or where the run is stuck
  std::string note;              // says what `next` does, or what the last line is
  std::string reason = {};       // says what `by` did: it is the note of the line above
  std::uint32_t count = 1;       // how many steps `by` stands for

  [[nodiscard]] bool marksRedex() const { return next != Move::None && !isPreparation(next); }
};

struct Row {
  std::uint32_t index = 0;
  std::uint32_t step = 0;  // just after the reduction, or the run's last if none follows
  std::vector<Line> lines;
  std::optional<Ending> ending;
  bool hasEtaRedex = false;  // it is the last, and η-steps could follow
  std::uint32_t folded = 0;  // as written: how many rows after it are left out
};

}  // namespace rcam::steps
