#include "analysis/invariants.hpp"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "machine/locator.hpp"

namespace rcam {
namespace {

class Checker {
 public:
  explicit Checker(const Machine& machine)
      : machine_(machine), initial_(machine.initial()), locator_(machine) {}

  Invariants run(std::uint32_t budget) && {
    checkSide(Side::Evaluated, budget);
    const std::uint32_t farthest = checkSide(Side::Active, budget);
    for (std::uint32_t position = machine_.active().size(); position-- > farthest;) {
      cell_ = machine_.active()[position];
      const bool isDemanded = machine_.strategy().isLazy() || isMarked(cell_);
      record(found_.contexts, position == 0 || (isDemanded ? isAwaited(position)
                                                           : isHoleOfAContext(position, farthest)));
    }
    found_.bounds = boundsOf(machine_);
    return found_;
  }

 private:
  // A body around the variable in hand, and which of its cells the variable is in.
  struct Scope {
    CellId start{};
    std::uint32_t length = 0;
    std::uint32_t cell = 0;
  };

  void record(Check& check, bool holds) const {
    ++check.checked;
    if (!holds && !check.culprit) check.culprit = cell_;
  }

  // Returns the last position that it reached.
  std::uint32_t checkSide(Side side, std::uint32_t budget) {
    const Stack<CellId>& cells = cellsOf(machine_, side);
    std::uint32_t position = cells.size();
    for (; position > 0 && budget > 0; --budget) {
      place_ = {side, --position};
      cell_ = cells[position];
      if (side == Side::Evaluated && machine_.mode(cell_) == Mode::Lent) continue;
      const Bite bite = machine_[cell_];
      record(found_.names, seen_.insert(cell_).second && locator_.origin(cell_).inRow);
      if (side == Side::Evaluated) record(found_.values, isAtRest(bite));
      checkOperands(bite, {});
      const std::optional<Body> body = initial_.nestedIn(bite);
      if (!body) continue;
      if (body->extent >= budget) {
        found_.complete = false;
      } else {
        budget -= body->extent;
        const bool original = isRenamedOriginal(bite);
        record(found_.bodies, original);
        if (original) checkBody(*body);
      }
    }
    if (position > 0) found_.complete = false;
    return position;
  }

  [[nodiscard]] bool isMarked(CellId id) const { return machine_.mode(id) == Mode::Marked; }

  // The parameter of an opened λ is one too.
  [[nodiscard]] bool isFree(CellId id) const {
    return id < initial_.firstDefinition || machine_.journal().openingOf(id);
  }

  [[nodiscard]] bool isNormal(CellId id) const {
    return isMarked(id) || isFree(id) || isConstant(machine_[id]);
  }

  // Only a suspended cell of the store has anything left to compute.
  [[nodiscard]] bool isAtRest(Bite bite) const {
    if (machine_.mode(cell_) == Mode::Suspended) return isCompound(bite) || bite.isVariable();
    switch (bite.kind()) {
      case BiteKind::Variable:
        return isFree(bite.target());
      case BiteKind::Opened:
        return isMarked(cell_) && isMarked(bite.inside());
      case BiteKind::Apply:
      case BiteKind::Lambda:
      case BiteKind::If:
      case BiteKind::True:
      case BiteKind::False:
      case BiteKind::Number:
      case BiteKind::Operation:
        break;
    }
    const Effects effects = machine_.effectsAt(cell_);
    return effects.crosses && !effects.writes;
  }

  // Slot for slot the same, with one new name for each name that the original takes from outside.
  [[nodiscard]] bool isRenamedOriginal(Bite lambda) const {
    const Body& body = initial_.body(lambda);
    std::unordered_map<CellId, CellId> renaming;
    const auto matches = [&](CellId was, CellId now) {
      if (Bite::isTag(was) || Bite::isTag(now)) return was == now;
      if (was - body.start < body.extent) return now == lambda.body() + (was - body.start);
      return now - lambda.body() >= body.extent &&
             renaming.try_emplace(was, now).first->second == now;
    };
    for (std::uint32_t i = 0; i < body.extent; ++i) {
      const auto was = initial_.cells[indexOf(body.start + i)].words();
      const auto now = machine_[lambda.body() + i].words();
      if (!matches(was[0], now[0]) || !matches(was[1], now[1])) return false;
    }
    return true;
  }

  void checkBody(const Body& outermost) {
    std::vector<Scope> scopes{{outermost.start, outermost.length}};
    while (!scopes.empty()) {
      const Bite bite = machine_[scopes.back().start + scopes.back().cell];
      checkOperands(bite, scopes);
      if (const std::optional<Body> body = initial_.nestedIn(bite)) {
        scopes.push_back({body->start, body->length});
        continue;
      }
      while (!scopes.empty() && ++scopes.back().cell == scopes.back().length) scopes.pop_back();
    }
  }

  void checkOperands(Bite bite, const std::vector<Scope>& scopes) {
    for (const CellId variable : machine_.operands(bite)) {
      record(found_.scopes, isBound(variable, scopes));
      if (place_.side == Side::Active) ++uses_[variable];
    }
  }

  bool isBound(CellId variable, const std::vector<Scope>& scopes) {
    if (isFree(variable)) return true;
    const auto after =
        std::upper_bound(scopes.begin(), scopes.end(), variable,
                         [](CellId id, const Scope& each) { return id < each.start; });
    if (after != scopes.begin() && variable - after[-1].start < after[-1].length) {
      return variable == after[-1].start || variable - after[-1].start > after[-1].cell;
    }
    const std::optional<Place> target = locator_.place(variable);
    if (!target) return false;
    // A cell that has been lent names cells that were made since.
    if (machine_.strategy().passing == Passing::Need) return variable != cell_;
    if (target->side != place_.side) return target->side == Side::Evaluated;
    return place_.side == Side::Active ? target->position > place_.position
                                       : target->position < place_.position;
  }

  // One layer of the context: the cell is named once, by an application or a test to its left, and
  // no operand that goes before it is still to its left.
  bool isHoleOfAContext(std::uint32_t position, std::uint32_t farthest) {
    const std::uint32_t user = locator_.userOf(position);
    if (user >= position || uses_[cell_] != (user >= farthest ? 1 : 0)) return false;
    const Operands operands = machine_.operands(machine_[machine_.active()[user]]);
    if (std::count(operands.begin(), operands.end(), cell_) != 1) return false;
    const CellId* hole = std::find(operands.begin(), operands.end(), cell_);
    const auto isToTheLeft = [&](CellId id) {
      return locator_.activePosition(id).value_or(position) < position;
    };
    return initial_.order == Order::RightToLeft ? std::none_of(hole, operands.end(), isToTheLeft)
                                                : std::none_of(operands.begin(), hole, isToTheLeft);
  }

  // The same where cells become active on demand: its left neighbour needs it, or is marked and has
  // it as its first part that is not yet normal.
  [[nodiscard]] bool isAwaited(std::uint32_t position) const {
    const CellId user = machine_.active()[position - 1];
    const Bite bite = machine_[user];
    const Operands operands = machine_.operands(bite);
    const CellId* hole = std::find(operands.begin(), operands.end(), cell_);
    if (hole == operands.end()) return false;
    if (!isMarked(cell_)) return hole < operands.begin() + formOf(bite).needed;
    return isMarked(user) &&
           std::all_of(operands.begin(), hole, [&](CellId id) { return isNormal(id); });
  }

  const Machine& machine_;
  const Crumble& initial_;
  Locator locator_;
  Invariants found_;
  CellId cell_{};  // the cell of the row in hand
  Place place_;
  std::unordered_set<CellId> seen_;
  std::unordered_map<CellId, std::uint32_t> uses_;  // by the active cells that were looked at
};

}  // namespace

Bounds boundsOf(const Crumble& initial, Counts counts, std::uint32_t activeLength) {
  const std::int64_t betas = counts.beta();
  const std::int64_t searches = counts.sea;
  const std::int64_t made =
      counts.copies +
      (initial.strategy.isLazy()
           ? std::int64_t{1} + counts.enters
           : initial.program.length + (betas + counts.enters) * initial.longestBody);
  return {activeLength, made + counts.forces - counts.updates - searches, searches,
          initial.strategy.isPapers() ? (betas + 1) * initial.termSize : made};
}

Bounds boundsOf(const Machine& machine) {
  return boundsOf(machine.initial(), machine.counts(), machine.active().size());
}

Invariants checkInvariants(const Machine& machine, std::uint32_t budget) {
  return Checker(machine).run(budget);
}

}  // namespace rcam
