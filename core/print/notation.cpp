#include "print/notation.hpp"

#include <vector>

namespace rcam {
namespace {

// All of a bite but the cells that are nested in it.
void printOwnText(Locator& locator, Bite bite, Text& text) {
  switch (bite.kind()) {
    case BiteKind::Lambda:
      text << "λ" << locator.name(bite.body()) << ".";
      return;
    case BiteKind::True:
    case BiteKind::False:
    case BiteKind::Number:
      text << textOf(constantOf(locator.machine(), bite));
      return;
    case BiteKind::Apply:
    case BiteKind::Variable:
    case BiteKind::If:
    case BiteKind::Opened:
    case BiteKind::Operation:
      break;
  }
  const Operands operands = locator.machine().operands(bite);
  for (std::uint32_t i = 0; i < operands.count; ++i) {
    text << formOf(bite).operands[i].before << locator.name(operands[i]);
  }
}

// What stands before each of an entry's names.
std::string_view beforeNameOfEntry(Bite entry, std::uint32_t index) {
  switch (entry.kind()) {
    case BiteKind::Lambda:
      return "λ";
    case BiteKind::Operation:
      return formOf(entry).operands[index].before;
    case BiteKind::Apply:
    case BiteKind::Variable:
    case BiteKind::If:
    case BiteKind::True:
    case BiteKind::False:
    case BiteKind::Opened:
    case BiteKind::Number:
      break;
  }
  return index == 0 ? "" : ",";
}

}  // namespace

void printCell(Locator& locator, CellId cell, Text& text) {
  struct OpenBody {
    CellId start;
    std::uint32_t length;
    std::uint32_t printed;
  };
  const Machine& machine = locator.machine();
  std::vector<OpenBody> bodies;
  const Mode mode = machine.mode(cell);
  text << "[" << locator.name(cell) << "←";
  while (!text.cut()) {
    printOwnText(locator, machine[cell], text);
    if (const std::optional<Body> body = machine.initial().nestedIn(machine[cell])) {
      text << "[*←";
      bodies.push_back({body->start, body->length, 1});
      cell = body->start;
      continue;
    }
    text << "]";
    for (; !bodies.empty() && bodies.back().printed == bodies.back().length; bodies.pop_back()) {
      text << "]";
    }
    if (bodies.empty()) {
      text << (mode == Mode::Marked ? "↓" : mode == Mode::Suspended ? "?" : "");
      return;
    }
    cell = bodies.back().start + bodies.back().printed++;
    text << "[" << locator.name(cell) << "←";
  }
}

Printed printSide(Locator& locator, Side side, std::uint32_t limit) {
  const Stack<CellId>& cells = cellsOf(locator.machine(), side);
  Text text(limit);
  for (std::uint32_t i = 0; i < cells.size() && !text.cut(); ++i) {
    const CellId cell = cells[side == Side::Active ? i : cells.size() - 1 - i];
    if (side == Side::Evaluated && locator.machine().mode(cell) == Mode::Lent) {
      text << "[" << locator.name(cell) << "←·]";
    } else {
      printCell(locator, cell, text);
    }
  }
  return text.take();
}

Printed printActiveEnd(Locator& locator, std::uint32_t limit) {
  const Stack<CellId>& cells = locator.machine().active();
  Printed end;
  for (std::uint32_t left = cells.size(); left > 0; --left) {
    Text cell(limit);
    printCell(locator, cells[left - 1], cell);
    limit = cell.room();
    end.cut = cell.cut();
    if (!end.cut || left == cells.size()) end.text.insert(0, cell.take().text);
    if (!end.cut) continue;
    if (left > 1 || left < cells.size()) end.text.insert(0, "…");
    break;
  }
  return end;
}

Operands namesOfEntry(const Machine& machine, Bite entry) {
  return entry.isLambda() ? Operands{{entry.body()}, 1} : machine.operands(entry);
}

Printed printHistory(Locator& locator, std::uint32_t limit) {
  const Machine& machine = locator.machine();
  Text text(limit);
  for (std::uint32_t step = machine.step(); step > 0 && !text.cut(); --step) {
    text << (step == machine.step() ? "⟨" : ":⟨");
    const Bite entry = machine.history()[step - 1].redex;
    const Operands names = namesOfEntry(machine, entry);
    for (std::uint32_t i = 0; i < names.count; ++i)
      text << beforeNameOfEntry(entry, i) << locator.name(names[i]);
    text << "⟩";
  }
  return text.take();
}

}  // namespace rcam
