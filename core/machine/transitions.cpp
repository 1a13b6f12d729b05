// The rules, their inverses, and the two loops that apply them. A state is (active, evaluated,
// history), and V(x) is the bite of the evaluated cell x.
#include "machine/machine.hpp"

namespace rcam {

// sea: (E[z←v], V, H) → (E, [z←v]V, ⟨⟩:H), where v is a value or inert
inline void Machine::search() {
  evaluated_.push(active_.pop());
  history_.push(HistoryEntry::search());
}

// seaᵇ: (E, [z←v]V, ⟨⟩:H) → (E[z←v], V, H)
inline void Machine::unsearch() { active_.push(evaluated_.pop()); }

// Copies the body [*←b]E′ to the top of the arena with `argument` for its parameter. E′ gets fresh
// names by being there; b needs no slot, and is returned.
inline Bite Machine::copyBody(CellId body, std::uint32_t extent, CellId argument) {
  const std::uint32_t shift = cells_.size() - 1 - indexOf(body);
  const auto rename = [=](CellId id) {
    const CellId moved = id - body < extent ? id + shift : id;
    return id == body ? argument : moved;
  };
  cells_.extend(extent - 1);
  for (std::uint32_t from = indexOf(body) + 1, left = extent - 1; left > 0;) {
    const auto source = cells_.run(from, left);
    const auto copy = cells_.run(from + shift, static_cast<std::uint32_t>(source.size()));
    for (std::size_t i = 0; i < copy.size(); ++i) copy[i] = source[i].renamed(rename);
    from += static_cast<std::uint32_t>(copy.size());
    left -= static_cast<std::uint32_t>(copy.size());
  }
  return cell(body).renamed(rename);
}

// m₁: (E[z←x y], V, H) → (E[z←b]E′, V, ⟨x,y⟩:H), where V(x) = λp.B and [*←b]E′ is a copy of B{p←y}
inline void Machine::substitute(Bite redex, Bite function) {
  const Body body = initial_.body(function);
  const CellId copy{cells_.size()};
  cell(active_.top()) = copyBody(function.body(), body.extent, redex.argument());
  for (std::uint32_t i = 0; i + 1 < body.length; ++i) active_.push(copy + i);
  history_.push({redex});
  tally_.numbered += body.numbered;
}

// m₁ᵇ: (E[z←b]E′, V, ⟨x,y⟩:H) → (E[z←x y], V, H), where [*←b]E′ is as long as the body of V(x)
inline void Machine::unsubstitute(Bite redex, Bite function) {
  const Body body = initial_.body(function);
  active_.truncate(active_.size() - (body.length - 1));
  cells_.truncate(cells_.size() - (body.extent - 1));
  cell(active_.top()) = redex;
  tally_.numbered -= body.numbered;
}

// m₂: (E[z←x y], V, H) → (E, [z←V(w{p←y})]V, ⟨x,y⟩:H), where V(x) = λp.[*←w]
// if: (E[z←if x then y else w], V, H) → (E, [z←V(y) or V(w)]V, ⟨x,y,w⟩:H), as V(x) is true or false
inline void Machine::select(Bite redex) {
  const CellId z = active_.pop();
  cell(z) = cell(selectedBy(redex));
  evaluated_.push(z);
  history_.push({redex});
}

// m₂ᵇ: (E, [z←v]V, ⟨x,y⟩:H) → (E[z←x y], V, H), where V(x) = λp.[*←w]
// ifᵇ: (E, [z←v]V, ⟨x,y,w⟩:H) → (E[z←if x then y else w], V, H)
inline void Machine::unselect(Bite redex) {
  const CellId z = evaluated_.pop();
  cell(z) = redex;
  active_.push(z);
}

// Takes `steps` steps, for which the history and the evaluated side have room, or fewer if the
// arena grows past `lastSlot`. False if the machine can go no further.
bool Machine::runStretch(std::uint32_t steps, std::uint32_t lastSlot) {
  for (; steps > 0; --steps) {
    if (active_.size() == floor_) return false;
    const Bite bite = cell(active_.top());
    const Rule rule = ruleFor(bite);
    if (rule == Rule::Sea) {
      search();
    } else if (rule == Rule::M1) {
      const Bite function = cell(bite.function());
      const Body& body = initial_.body(function);
      if (!cells_.reserve(body.extent - 1) || !active_.reserve(body.length - 1)) {
        refusedAt_ = step();
        return false;
      }
      substitute(bite, function);
      ++tally_.m1;
      if (cells_.size() > lastSlot) break;
    } else if (rule == Rule::None) {
      return false;
    } else {
      select(bite);
      ++(rule == Rule::M2 ? tally_.m2 : tally_.ifs);
    }
  }
  return true;
}

// The active side is never trimmed below a height it has had, so going back allocates nothing.
void Machine::undoStretch(std::uint32_t steps) {
  for (; steps > 0; --steps) {
    const HistoryEntry entry = history_.pop();
    const Rule rule = ruleOf(entry);
    if (rule == Rule::Sea) {
      unsearch();
    } else if (rule == Rule::M1) {
      unsubstitute(entry.redex, cell(entry.redex.function()));
      --tally_.m1;
    } else {
      unselect(entry.redex);
      --(rule == Rule::M2 ? tally_.m2 : tally_.ifs);
    }
  }
}

}  // namespace rcam
