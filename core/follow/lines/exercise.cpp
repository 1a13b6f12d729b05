#include "follow/lines/exercise.hpp"

#include <algorithm>
#include <utility>

#include "analysis/steps/notes.hpp"
#include "follow/lines/board.hpp"
#include "follow/lines/walker.hpp"

namespace rcam::steps {

void startWithTypedTerm(Row& first, Machine& machine, Follower& follower, std::uint32_t limit) {
  Line& plain = first.lines.front();
  if (plain.term.cut) return;
  Renamer names(machine.initial());
  Meanings meanings(machine, follower.glossary, follower.atStart, names, limit);
  Fuel fuel;
  const NamedTerm typed = Walker(machine, follower.glossary, names, meanings, limit, fuel).typed();
  Locator locator(machine);
  NamedTerm unfolded = termFromRoot(locator, limit, Unfold::No);
  const Comparison comparison(typed, unfolded);
  const std::vector<std::uint32_t> marks = comparison.changedParts();
  const auto isName = [&](std::uint32_t part) { return typed[part].isName(); };
  if (marks.empty() || !std::all_of(marks.begin(), marks.end(), isName)) return;

  // A definition may have a free variable, which a binder round its name must not capture.
  names.mendCaptures(unfolded);
  NamedTerm renamed = typed;
  for (const auto [before, after] : comparison.commonBinders())
    renamed[before].name = unfolded[after].name;
  Board board(names, limit);
  board.start(typed);
  board.settleOn(std::move(renamed));
  plain.by = Move::Unfold;
  plain.reason = "unfold " + listOfNames(typed, marks, names);
  const std::vector<Line> lines =
      board.finishRow({plain.by, marks, plain.reason, std::move(unfolded)});
  first.lines.insert(first.lines.begin(), lines.begin(), lines.end());
}

void endWithReading(Row& last, Machine& machine, const Glossary& glossary, std::uint32_t limit) {
  NameTable names(machine.initial().spelling);
  const NamedTerm term = Written(machine, glossary, limit).fold(names, limit, {}).term;
  if (term[0].kind != NodeKind::Chip) return;
  const std::string data(names[term[0].name]);
  const auto hasIt = [&](const Line& line) { return line.term.text == data; };
  if (std::any_of(last.lines.begin(), last.lines.end(), hasIt)) return;
  Line& result = last.lines.back();
  result.next = machine.initial().hasNumbers ? Move::Equal : Move::Reading;
  result.note += "; it reads as " + data;
  Line line;
  line.by = result.next;
  line.term.text = data;
  line.term.cut = isCutChip(data);
  line.reason = result.note;
  last.lines.push_back(std::move(line));
}

}  // namespace rcam::steps
