// All that is kept about one program in order to follow it.
#pragma once

#include "follow/call_log.hpp"
#include "follow/glossary.hpp"

namespace rcam {

struct Follower {
  explicit Follower(const Crumble& initial) : glossary(initial) {}

  Glossary glossary;
  CallLog own{glossary, false};
  CallLog withLibrary{glossary, true};
  // Once a view has shown calls, `own` keeps up with every move, so that no view has far to read.
  bool keepsUp = false;
};

}  // namespace rcam
