// Takes a machine from one state that has something to show to the next.
#pragma once

#include <cstdint>
#include <vector>

#include "follow/lines/arrows.hpp"

namespace rcam::steps {

// A state that is about to reduce, outside any hidden call of the library's, or the run's last.
struct Moment {
  NamedTerm term;
  std::uint32_t index = 0;    // how many reductions lie behind it
  std::uint32_t arrival = 0;  // the step of the last of them
  CellId root{};              // the cell that `term` starts from
  std::vector<HiddenCall> hidden;
  Event event;
  // Its step is a line even if it gives the same term again, as a loop may.
  bool isAlwaysALine = false;
  std::uint32_t place = kNowhere;  // the part of `term` that is being reduced
  bool mayLoop = false;  // its step is in no hidden call, and does more than pass an argument
  bool isLast = false;   // the run ends, or its next reduction is too far off to find
};

class Walker {
 public:
  // Terms are read up to `characters`. It never gives up before the step that the machine is at
  // now.
  Walker(Machine& machine, const Glossary& glossary, Renamer& names, Meanings& meanings,
         std::uint32_t characters, Fuel& fuel);

  // The first moment from the machine's step on.
  Moment first();
  // The machine is at a moment that is not the last.
  Moment next();
  // The present term from this cell down.
  NamedTerm termFrom(CellId root);
  // The program as it was typed. The machine is at step 0.
  NamedTerm typed();

 private:
  void advance();
  NamedTerm asLine(NamedTerm term, bool isAsTyped = false);
  Moment read();
  NameId nameDefinedBy(Bite redex);

  Machine& machine_;
  const Glossary& glossary_;
  Renamer& names_;
  Meanings& meanings_;
  Written written_;
  std::uint32_t characters_;
  Fuel& fuel_;
  std::uint32_t leastStep_;
  std::uint32_t arrival_ = 0;
};

}  // namespace rcam::steps
