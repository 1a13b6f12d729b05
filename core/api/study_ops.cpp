// A closer look at a run: its trace, its translation, its cost and its invariants. None of these
// changes the state, and each does bounded work.
#include <algorithm>
#include <array>

#include "analysis/cost_meter.hpp"
#include "analysis/derivation.hpp"
#include "analysis/invariants.hpp"
#include "api/operations.hpp"
#include "machine/round_trip.hpp"
#include "print/trace.hpp"

namespace rcam::api {
namespace {

constexpr std::int64_t kLookAhead = 200'000;  // work
constexpr std::int64_t kFarthestPeek = 16;
constexpr std::uint32_t kMostRows = 200;
constexpr std::uint32_t kLongestRow = 1000;
constexpr std::uint32_t kMostNodes = 1000;
constexpr std::uint32_t kMostCrumbledDefinitions = 100;
// For the other order the program is loaded again, which must be quick.
constexpr std::size_t kMostToReload = 20'000;  // bytes of source, and slots
constexpr std::array<std::string_view, 10> kEquationNames{
    "x y", "u y", "x w", "u w", "λx.y", "λx.t", "if", "atom", "omitted", "x + y"};

void putSize(Json& object, const char* field, const std::optional<Size>& size) {
  if (size) object[field] = size->text();
}

Json costJson(const Cost& cost, const Program& program) {
  const Bounds bounds = boundsOf(program.machine->initial(), cost.counts, cost.activeLength);
  Json json;
  json["step"] = cost.step;
  for (const Rule rule : kRules) {
    if (infoOf(rule).extension != Extension::Booleans && !canFire(rule, program.options)) continue;
    json[std::string(infoOf(rule).name)] = cost.counts.*infoOf(rule).count;
  }
  json["seaBound"] = bounds.searchBound;
  json["active"] = bounds.activeLength;
  json["activeBound"] = bounds.activeBound;
  json["history"] = std::int64_t{cost.step} * std::int64_t{sizeof(HistoryEntry) / sizeof(CellId)};
  putSize(json, "snapshots", Size(cost.snapshots));
  putSize(json, "redexes", cost.redexes);
  putSize(json, "stateSize", Size(cost.activeSize + cost.evaluatedSize));
  putSize(json, "readBackSize", cost.readBack);
  return json;
}

void putConstants(Json& reply, const Crumble& initial) {
  Json& constants = reply["constants"];
  constants["termSize"] = initial.termSize;
  constants["initialLength"] = initial.program.length;
  constants["longestBody"] = initial.longestBody;
}

void putDerivation(Json& reply, const Derivation& derivation) {
  for (const Derivation::Node& node : derivation.nodes) {
    Json& json = reply["nodes"].emplace_back();
    json["label"] = node.label;
    Json& children = json["children"] = Json::array();
    for (const std::uint32_t child : node.children) children.push_back(child);
  }
  for (const Derivation::Cell& cell : derivation.cells) {
    Json& json = reply["cells"].emplace_back();
    json["node"] = cell.node;
    json["name"] = cell.name;
    json["equation"] = kEquationNames[indexOf(cell.equation)];
    if (cell.owner) json["owner"] = *cell.owner;
  }
}

}  // namespace

Json trace(Session& session, Fields& request) {
  const std::int64_t from = request.integer("from", std::nullopt);
  const std::uint32_t count = request.amount("count", 20, kMostRows);
  const std::uint32_t limit = std::max(request.amount("limit", 120, kLongestRow), 1U);
  const std::uint32_t term = request.amount("term", limit, kLongestRow);
  const Unfold unfold = request.flag("unfold") ? Unfold::Yes : Unfold::No;
  Fuel fuel{.work = readWork(request, kDefaultScoutWork)};
  if (!request.accept()) return {};

  Machine& user = *session.program->machine;
  const RoundTrip trip(user);
  const std::int64_t last = from + count - 1;
  Json reply;
  Json& rows = reply["rows"] = Json::array();
  const auto addRow = [&](Machine& machine, std::int64_t step) {
    const TraceRow row = traceRow(machine, static_cast<std::uint32_t>(step), limit, term, unfold);
    Json& json = rows.emplace_back();
    json["step"] = step;
    json["rule"] = ruleJson(row.rule);
    json["active"] = row.active;
    json["evaluated"] = row.evaluated;
    json["history"] = row.history;
    json["term"] = row.term;
  };
  if (user.isPapers()) {
    if (last > user.step() && from - user.step() < kLookAhead) user.seek(last, kLookAhead);
    for (std::int64_t step = from; step <= last && step <= user.step(); ++step) addRow(user, step);
    return reply;
  }

  // Any other machine overwrites its past, so one has to be at each row's step.
  constexpr std::int64_t kWorkForARow = 4000;
  Machine* machine = session.program->scout.reach(user, {Scout::Unit::Steps, from}, fuel);
  if (machine == nullptr) reply["missing"] = fuel.work > 0 ? "out-of-memory" : "unfinished";
  for (std::int64_t step = from; machine != nullptr && step <= last; ++step) {
    machine->seek(step, 1);
    if (machine->step() != step) {
      if (machine->status() == Status::OutOfMemory) reply["missing"] = "out-of-memory";
      break;
    }
    if (step > from && fuel.work <= 0) {
      reply["missing"] = "unfinished";
      break;
    }
    addRow(*machine, step);
    fuel.work -= kWorkForARow;
  }
  return reply;
}

Json peek(Session& session, Fields& request) {
  const std::int64_t by = request.integer("by", std::nullopt, -kFarthestPeek, kFarthestPeek);
  Machine& machine = *session.program->machine;
  const RoundTrip trip(machine);
  machine.seek(machine.step() + by);
  Json reply = view(session, request);
  reply["step"] = machine.step();
  return reply;
}

Json crumbling(Session& session, Fields& request) {
  const Program& program = *session.program;
  const Crumble& loaded = program.machine->initial();
  const std::uint32_t definitions = loaded.program.start - loaded.firstDefinition;
  const bool swapOrder = request.flag("swapOrder");
  const std::int64_t definition = request.integer("definition", -1);
  const std::uint32_t nodes = request.amount("nodes", 40, kMostNodes);
  const std::uint32_t levels = request.amount("levels", 10, kMostNodes);
  if (definition >= definitions) request.reject("definition", "is not one of the program's");
  if (!request.accept()) return {};

  std::optional<Program> other;
  if (swapOrder && std::max(program.source.size(), loaded.cells.size()) <= kMostToReload) {
    Options options = program.options;
    options.order = loaded.order == Order::RightToLeft ? Order::LeftToRight : Order::RightToLeft;
    other.emplace(program.source, options);
  }
  const Machine& machine = other && other->machine ? *other->machine : *program.machine;
  const Crumble& initial = machine.initial();
  const CellId root = definition < 0
                          ? initial.program.start
                          : initial.firstDefinition + static_cast<std::uint32_t>(definition);
  Json reply;
  reply["order"] = kOrderNames[indexOf(initial.order)];
  putConstants(reply, initial);
  putDerivation(reply, derive(machine, root, nodes, levels));
  reply["definitionCount"] = definitions;
  Json& names = reply["definitions"] = Json::array();
  for (std::uint32_t i = 0; i < std::min(definitions, kMostCrumbledDefinitions); ++i) {
    names.push_back(initial.spelling[initial.slot(initial.firstDefinition + i).name]);
  }
  return reply;
}

Json cost(Session& session, Fields& request) {
  const auto every = static_cast<std::uint32_t>(request.integer("every", 4, 1, UINT32_MAX));
  const std::int64_t through = request.integer("through", 0);
  const std::int64_t work = readWork(request, 100'000);
  if (!request.accept()) return {};

  Machine& machine = *session.program->machine;
  std::shared_ptr<CostMeter>& meter = session.program->meter;
  if (!meter || meter->snapshotGap() != every) meter = std::make_shared<CostMeter>(machine, every);
  Json reply;
  {
    const RoundTrip trip(machine);
    if (through > std::max(machine.step(), meter->reached())) machine.seek(through, kLookAhead);
    reply["done"] = meter->advance(work);
  }
  putConstants(reply, machine.initial());
  for (const Cost& sample : meter->samples()) {
    reply["samples"].push_back(costJson(sample, *session.program));
  }
  if (meter->reached() >= machine.step()) {
    reply["now"] = costJson(meter->at(machine.step()), *session.program);
  }
  return reply;
}

Json invariants(Session& session, Fields& request) {
  const std::uint32_t budget = request.amount("budget", 10'000, 1'000'000);
  if (!request.accept()) return {};

  const Machine& machine = *session.program->machine;
  const Invariants found = checkInvariants(machine, budget);
  Json reply;
  const auto putCheck = [&](const char* field, const Check& check) {
    Json& json = reply[field];
    json["holds"] = check.holds();
    json["checked"] = check.checked;
    if (check.culprit) json["culprit"] = Locator(machine).name(*check.culprit);
  };
  putCheck("names", found.names);
  putCheck("scopes", found.scopes);
  putCheck("values", found.values);
  putCheck("bodies", found.bodies);
  putCheck("contexts", found.contexts);
  Json& bounds = reply["bounds"];
  bounds["holds"] = found.bounds.holds();
  bounds["active"] = found.bounds.activeLength;
  bounds["activeBound"] = found.bounds.activeBound;
  bounds["sea"] = found.bounds.searches;
  bounds["seaBound"] = found.bounds.searchBound;
  putConstants(reply, machine.initial());
  reply["complete"] = found.complete;
  return reply;
}

}  // namespace rcam::api
