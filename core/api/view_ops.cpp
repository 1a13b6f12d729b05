// What the page draws: a window on the state, at a cost that does not grow with the run.
#include <algorithm>
#include <array>
#include <set>

#include "analysis/annotations.hpp"
#include "api/calls_json.hpp"
#include "api/operations.hpp"
#include "debug/source_links.hpp"
#include "machine/rules/stuck.hpp"
#include "print/notation.hpp"
#include "print/read_back.hpp"

namespace rcam::api {
namespace {

constexpr std::array<std::string_view, 2> kSideNames{"active", "evaluated"};
constexpr std::array<const char*, 4> kModeNames{"", "marked", "suspended", "lent"};
constexpr std::uint32_t kDefaultWindow = 12;
constexpr std::uint32_t kDefaultNested = 16;
constexpr std::uint32_t kDefaultTerm = 400;
constexpr std::uint32_t kMostCells = 2000;  // a side, and of the history
constexpr std::uint32_t kMostNested = 20'000;
constexpr std::uint32_t kDeepestBody = 64;  // writing JSON recurses on its depth
constexpr std::uint32_t kLongestTerm = 100'000;
// Inside the machine a parameter has the id of its body's `*`. Outside, the two are kept apart.
constexpr std::uint32_t kParameterIds = Bite::kMaxCells;

// The positions to show, on each side.
class Window {
 public:
  explicit Window(Locator& locator) : locator_(locator) {}

  void addStretch(Side side, std::uint32_t from, std::uint32_t count) {
    std::set<std::uint32_t>& shown = positions_[indexOf(side)];
    const std::uint32_t length = cellsOf(locator_.machine(), side).size();
    for (std::uint32_t i = from; i < length && i - from < count && shown.size() < kMostCells; ++i) {
      shown.insert(i);
    }
  }

  void addNearCursor(Side side, std::uint32_t count) {
    const std::uint32_t length = cellsOf(locator_.machine(), side).size();
    addStretch(side, length - std::min(length, count), count);
  }

  void addCell(CellId id) {
    if (const auto place = locator_.place(id)) {
      addStretch(place->side, place->position, 1);
      if (const auto lent = locator_.activePosition(id)) addStretch(Side::Active, *lent, 1);
    }
  }

  // The last active cell and all that its step reads, however many cells there are already.
  void addNextStep() {
    const Machine& machine = locator_.machine();
    if (machine.active().empty()) return;
    const Bite bite = machine[machine.active().top()];
    positions_[indexOf(Side::Active)].insert(machine.active().size() - 1);
    force(machine.active().top());
    for (const CellId operand : machine.operands(bite)) force(operand);
    if (const auto taken = machine.nextEffects().taken) force(taken->from);
  }

  // The cell that the last step turned to or handed back, which may be far into the store.
  void addLastStep() {
    const Machine& machine = locator_.machine();
    const Effects last = machine.effectsOfStep(machine.step());
    if (last.demanded) force(last.demanded->source);
    if (last.returns) force(machine.history().top().redex.target());
  }

  // Adds the cells that stand alone between two shown ones, or between one and the end of the row.
  void addLoneCells() {
    for (std::set<std::uint32_t>& shown : positions_) {
      std::uint32_t hiddenFrom = 0;
      for (const std::uint32_t position : shown) {
        if (position == hiddenFrom + 1) shown.insert(hiddenFrom);
        hiddenFrom = position + 1;
      }
    }
  }

  const std::set<std::uint32_t>& operator[](Side side) const { return positions_[indexOf(side)]; }

 private:
  void force(CellId id) {
    if (const auto place = locator_.place(id)) {
      positions_[indexOf(place->side)].insert(place->position);
    }
  }

  Locator& locator_;
  std::array<std::set<std::uint32_t>, 2> positions_;
};

// How many nested cells to spell out in a cell: in any, and in one that a step copies or has copied
// to.
struct Nesting {
  std::uint32_t usual;
  std::uint32_t copied;
};

// Whether the cell is the function that the next step copies, or part of the last step's copy.
bool isCopied(const Machine& machine, Side side, std::uint32_t position) {
  const Effects next = machine.nextEffects();
  const Effects last = machine.effectsOfStep(machine.step());
  const std::uint32_t distance = cellsOf(machine, side).size() - position;
  if (side == Side::Active) {
    return (next.opens && distance == 1) || (last.copied && distance <= last.activated + 1);
  }
  return distance <= last.stored ||
         (next.copied && !next.opens && machine.evaluated()[position] == next.copied->function);
}

Json rangeJson(TextRange range) {
  Json json;
  json["from"] = range.from;
  json["to"] = range.to;
  return json;
}

class Viewer {
 public:
  Viewer(const Program& program, Locator& locator)
      : program_(program), machine_(*program.machine), locator_(locator) {}

  Json row(Side side, const Window& window, Nesting nesting) {
    const std::size_t cells = window[Side::Active].size() + window[Side::Evaluated].size();
    const auto share = static_cast<std::uint32_t>(kMostNested / std::max<std::size_t>(cells, 1));
    const auto live = side == Side::Evaluated ? liveSlots(machine_) : std::nullopt;
    Json list = Json::array();
    for (const std::uint32_t position : window[side]) {
      const CellId id = cellsOf(machine_, side)[position];
      const std::uint32_t nested =
          isCopied(machine_, side, position) ? nesting.copied : nesting.usual;
      Json& json = list.emplace_back(cellWithBodies(id, std::min(nested, share)));
      json["position"] = position;
      if (machine_[id].isOperation()) putNumbers(json["bite"], machine_[id]);
      const Mode mode = machine_.mode(id);
      if (mode != Mode::Plain) json[kModeNames[indexOf(mode)]] = true;
      if (side == Side::Active || mode == Mode::Lent) continue;
      if (isCompound(machine_[id]) && mode != Mode::Suspended) json["inert"] = true;
      if (live && !(*live)[indexOf(id)]) json["dead"] = true;
      if (definitionLabel(machine_, id).empty()) {
        const std::string reading = quickReading(machine_, id, program_.options.reading.booleans);
        if (!reading.empty()) json["label"] = reading;
      }
    }
    return list;
  }

  Json history(std::uint32_t count) {
    Json list = Json::array();
    for (std::uint32_t step = machine_.step(); step > 0 && list.size() < count; --step) {
      const HistoryEntry entry = machine_.history()[step - 1];
      Json& json = list.emplace_back();
      json["step"] = step;
      json["rule"] = ruleJson(machine_.ruleOfStep(step));
      Json& names = json["names"] = Json::array();
      for (const CellId name : namesOfEntry(machine_, entry.redex)) names.push_back(ref(name));
      if (entry.redex.isOperation()) json["sign"] = textOf(entry.redex.sign());
    }
    return list;
  }

  Json next() {
    if (machine_.active().empty()) return nullptr;
    const Bite bite = machine_[machine_.active().top()];
    const Effects effects = machine_.nextEffects();
    Json json;
    json["cell"] = ref(machine_.active().top());
    if (effects.rule == Rule::None) {
      const rules::Stuck stuck = rules::whyStuck(machine_.state(), bite);
      json["rule"] = "stuck";
      json["culprit"] = ref(stuck.culprit);
      json["why"] = stuck.why;
      json["operand"] = formOf(bite).operands[stuck.operand].role;
      if (bite.isOperation()) putSum(json, bite);
      return json;
    }
    json["rule"] = ruleJson(effects.rule);
    if (effects.reduces) putOperands(json, bite);
    if (effects.computed) {
      json["result"] = textOf(*effects.computed);
      putSum(json, bite);
    }
    if (!effects.writes && !effects.demanded) json["inert"] = isCompound(bite);
    if (effects.crosses && machine_.mode(machine_.active().top()) == Mode::Marked)
      json["normal"] = true;
    if (effects.copied) json["parameter"] = ref(effects.copied->parameter);
    if (const auto& taken = effects.taken) {
      json["value"] = ref(taken->from);
      if (!taken->question.empty()) json[std::string(taken->question)] = taken->answer;
      if (taken->bare) json["bare"] = true;
    }
    if (const auto& demand = effects.demanded) {
      json["source"] = ref(demand->source);
      json["operand"] = formOf(bite).operands[demand->operand].role;
      for (const CellId name : machine_.operands(bite)) json["names"].push_back(ref(name));
      if (bite.isOperation()) json["sign"] = textOf(bite.sign());
      if (!demand->lends) json["marks"] = demand->marks;
      if (demand->bare) json["bare"] = true;
    }
    return json;
  }

  Json term(const MarkedTerm& marked) {
    Json json;
    json["text"] = marked.printed.text;
    json["cut"] = marked.printed.cut;
    if (marked.redex) json["redex"] = rangeJson(*marked.redex);
    if (marked.function) json["function"] = rangeJson(*marked.function);
    if (marked.argument) json["argument"] = rangeJson(*marked.argument);
    Json& cells = json["cells"] = Json::array();
    for (const auto& [id, range] : marked.cells) {
      cells.emplace_back(rangeJson(range))["id"] = indexOf(id);
    }
    for (const TextRange range : marked.twins) json["twins"].push_back(rangeJson(range));
    for (const MarkedTerm::Chip& chip : marked.chips)
      json["chips"].emplace_back(rangeJson(chip.range))["opens"] = chip.opens;
    for (const MarkedTerm::SharedCell& cell : marked.shared) {
      Json& shared = json["shared"].emplace_back();
      shared["id"] = indexOf(cell.id);
      shared["name"] = locator_.name(cell.id);
      for (const TextRange range : cell.ranges) shared["ranges"].push_back(rangeJson(range));
    }
    return json;
  }

  Json source() {
    const AtRedex ahead(machine_);
    Locator locator(machine_);
    Json json = Json::object();
    const std::optional<std::uint32_t> position = findRedex(machine_);
    if (!position) return json;
    const CellId redex = machine_.active()[*position];
    putSource(json, "redex", locator.source(redex));
    putSource(json, "function", operandSource(locator, redex, 0));
    if (formOf(machine_[redex]).operandCount == 2)
      putSource(json, "argument", operandSource(locator, redex, 1));
    return json;
  }

 private:
  Json ref(CellId id) { return refJson(locator_, id); }

  void putOperands(Json& json, Bite bite) {
    const Operands operands = machine_.operands(bite);
    for (std::uint32_t i = 0; i < operands.count; ++i) {
      json[std::string(formOf(bite).operands[i].role)] = ref(operands[i]);
    }
    if (bite.isOperation()) json["sign"] = textOf(bite.sign());
  }

  void putNumbers(Json& json, Bite operation) {
    const Operands operands = machine_.operands(operation);
    for (std::uint32_t i = 0; i < operands.count; ++i) {
      const Bite held = machine_[operands[i]];
      if (held.isNumber())
        json[std::string(formOf(operation).operands[i].role)]["number"] =
            std::to_string(held.number(machine_));
    }
  }

  void putSum(Json& json, Bite operation) {
    json["sign"] = textOf(operation.sign());
    const Operands operands = machine_.operands(operation);
    if (!isConstant(machine_[operands[0]]) || !isConstant(machine_[operands[1]])) return;
    for (const CellId id : operands)
      json["values"].push_back(textOf(constantOf(machine_, machine_[id])));
  }

  void putSource(Json& json, const char* field, Span span) {
    if (!span.empty()) json[field] = api::rangeJson(program_.positions, span);
  }

  // A λ comes with an empty `body`.
  Json biteJson(Bite bite) {
    Json json;
    json["kind"] = formOf(bite).name;
    switch (bite.kind()) {
      case BiteKind::Lambda:
        json["parameter"] = ref(bite.body());
        json["length"] = machine_.initial().body(bite).length;
        json["body"] = Json::array();
        break;
      case BiteKind::True:
      case BiteKind::False:
        json["value"] = bite.isTrue();
        break;
      case BiteKind::Number:
        json["value"] = std::to_string(bite.number(machine_));
        break;
      case BiteKind::Operation:
      case BiteKind::Apply:
      case BiteKind::Variable:
      case BiteKind::If:
      case BiteKind::Opened:
        putOperands(json, bite);
    }
    return json;
  }

  Json cellJson(CellId id) {
    const std::string name = locator_.role(id) == SlotRole::Head ? "*" : locator_.name(id);
    const std::string label = definitionLabel(machine_, id);
    Json json;
    json["id"] = indexOf(id);
    json["name"] = name;
    json["bite"] = biteJson(machine_[id]);
    if (!label.empty() && label != name) json["label"] = label;
    putSource(json, "source", locator_.source(id));
    return json;
  }

  // Spells out `nested` cells of the bodies inside, breadth first.
  Json cellWithBodies(CellId id, std::uint32_t nested) {
    struct Holder {
      CellId id;
      Json* json;
      std::uint32_t depth;
    };
    Json whole = cellJson(id);
    std::vector<Holder> queue{{id, &whole, 0}};
    for (std::size_t next = 0; next < queue.size(); ++next) {
      const Holder holder = queue[next];
      const std::optional<Body> inside = machine_.initial().nestedIn(machine_[holder.id]);
      if (!inside || holder.depth == kDeepestBody) continue;
      const std::uint32_t count = std::min(nested, inside->length);
      nested -= count;
      Json& body = (*holder.json)["bite"]["body"];
      for (std::uint32_t i = 0; i < count; ++i) body.push_back(cellJson(inside->start + i));
      for (std::uint32_t i = 0; i < count; ++i) {
        queue.push_back({inside->start + i, &body[i], holder.depth + 1});
      }
    }
    return whole;
  }

  const Program& program_;
  Machine& machine_;
  Locator& locator_;
};

Window readWindow(Locator& locator, Fields& request) {
  Window window(locator);
  window.addNearCursor(Side::Active, request.amount("active", kDefaultWindow, kMostCells));
  window.addNearCursor(Side::Evaluated, request.amount("evaluated", kDefaultWindow, kMostCells));
  for (const std::int64_t id : request.integers("cells")) {
    if (id >= 0 && id < Bite::kMaxCells) window.addCell(static_cast<CellId>(id));
  }
  for (Fields& stretch : request.objects("stretches")) {
    const auto side = static_cast<Side>(stretch.choice("side", kSideNames, true));
    const std::uint32_t from = stretch.amount("from", std::nullopt, UINT32_MAX);
    const std::uint32_t count = stretch.amount("count", std::nullopt, kMostCells);
    if (stretch.accept()) window.addStretch(side, from, count);
  }
  window.addNextStep();
  window.addLastStep();
  if (request.flag("lone")) window.addLoneCells();
  return window;
}

}  // namespace

Json refJson(Locator& locator, CellId id) {
  const Origin origin = locator.origin(id);
  Json json;
  json["id"] = indexOf(id) + (origin.role == SlotRole::Head ? kParameterIds : 0);
  json["name"] = locator.name(id);
  if (origin.role == SlotRole::Head || origin.role == SlotRole::Free) {
    json["kind"] = origin.role == SlotRole::Head ? "parameter" : "free";
  } else {
    json["kind"] = origin.inRow ? "cell" : "local";
  }
  if (origin.role == SlotRole::Free && origin.step > 0) json["opened"] = true;
  return json;
}

Json view(Session& session, Fields& request) {
  Locator locator(*session.program->machine);
  const Window window = readWindow(locator, request);
  const std::uint32_t history = request.amount("history", kDefaultWindow, kMostCells);
  const std::uint32_t nested = request.amount("nested", kDefaultNested, kMostNested);
  const Nesting nesting{nested, request.amount("copied", nested, kMostNested)};
  const std::uint32_t term = request.amount("term", kDefaultTerm, kLongestTerm);
  const Unfold unfold = request.flag("unfold") ? Unfold::Yes : Unfold::No;
  const bool asWritten = request.flag("written");
  const bool follow = request.flag("follow");
  if (!request.accept()) return {};

  Viewer viewer(*session.program, locator);
  Json reply;
  reply["active"] = viewer.row(Side::Active, window, nesting);
  reply["evaluated"] = viewer.row(Side::Evaluated, window, nesting);
  reply["history"] = viewer.history(history);
  reply["next"] = viewer.next();
  reply["source"] = viewer.source();
  Machine& machine = *session.program->machine;
  const Glossary& glossary = session.program->follower->glossary;
  Written written(machine, glossary, kDefaultTerm);
  if (term > 0) {
    reply["term"] = viewer.term(asWritten && glossary.folds ? written.term(term)
                                                            : markReadBack(machine, term, unfold));
  }
  if (follow) putFollowing(reply, *session.program, locator, written);
  return reply;
}

}  // namespace rcam::api
