// The calls of a run: as a list, as a stack and as bars.
#include <algorithm>

#include "api/calls_json.hpp"
#include "api/operations.hpp"
#include "machine/round_trip.hpp"

namespace rcam::api {
namespace {

constexpr std::uint32_t kMostCalls = 1000;
constexpr std::uint32_t kDefaultCalls = 200;
constexpr std::uint32_t kDefaultArgument = 200;
constexpr std::uint32_t kLongestArgument = 2000;
constexpr std::uint32_t kLongestOnABar = 20;
constexpr std::uint32_t kMostLabelsInARow = 40;
constexpr std::uint32_t kMostBarRows = 16;
constexpr std::int64_t kNearFuture = 100'000;

Json numberOrNull(std::uint32_t number) { return number == CallLog::kNone ? Json() : Json(number); }

}  // namespace

void putCallText(Json& json, CallText text) {
  json["name"] = std::move(text.name);
  Json& arguments = json["arguments"] = Json::array();
  for (std::string& argument : text.arguments) arguments.push_back(std::move(argument));
  if (text.result) json["result"] = std::move(*text.result);
  if (text.isLibrary) json["library"] = true;
}

Json callJson(Locator& locator, Written& written, const CallLog& log, std::uint32_t number,
              std::uint32_t limit) {
  const std::uint32_t step = locator.machine().step();
  const CallLog::Call& call = log[number];
  Json json;
  json["result"] = nullptr;
  putCallText(json, describeCall(locator, written, call, limit));
  json["number"] = number;
  json["depth"] = call.depth;
  json["from"] = call.from();
  json["to"] = numberOrNull(call.to <= step ? call.to : CallLog::kNone);
  json["inside"] = (call.to <= step ? log.calledBy(call.to) : log.begunBy(step)) - number - 1;
  return json;
}

std::string callJsonText(Locator& locator, Written& written, const CallLog& log,
                         std::uint32_t number, std::uint32_t limit) {
  return writeJson(callJson(locator, written, log, number, limit));
}

Json calls(Session& session, Fields& request) {
  const std::uint32_t from = request.amount("from", 0, UINT32_MAX);
  const std::uint32_t count = request.amount("count", kDefaultCalls, kMostCalls);
  const bool library = request.flag("library");
  const std::uint32_t frames = request.amount("frames", kMostCalls, kMostCalls);
  const std::uint32_t limit = request.amount("limit", kDefaultArgument, kLongestArgument);
  Fuel ahead{.work = request.integer("ahead", 0)};
  const std::int64_t work = readWork(request);
  if (!request.accept()) return {};

  Machine& machine = *session.program->machine;
  Follower& follower = *session.program->follower;
  CallLog& log = library ? follower.withLibrary : follower.own;
  const CallLog::Outcome outcome = log.catchUp(machine, work);
  const bool isKnown = outcome == CallLog::Outcome::Done;
  const std::uint32_t step = machine.step();
  Json reply;
  Json& stack = reply["stack"] = Json::array();
  Json& list = reply["calls"] = Json::array();
  reply["depth"] = reply["count"] = 0;
  if (isKnown && log.calledBy(step) == log.size()) log.lookAhead(machine, kNearFuture);
  constexpr std::uint32_t kNone = CallLog::kNone;
  const CallMoves moves = isKnown ? movesAt(log, step) : CallMoves{kNone, kNone, kNone, kNone};
  reply["moves"]["over"] = numberOrNull(moves.over);
  reply["moves"]["out"] = numberOrNull(moves.out);
  reply["moves"]["backOver"] = numberOrNull(moves.backOver);
  reply["moves"]["backOut"] = numberOrNull(moves.backOut);
  if (!isKnown) {
    reply["missing"] = outcome == CallLog::Outcome::Unfinished ? "unfinished" : "out-of-memory";
    return reply;
  }

  Written written(machine, follower.glossary, limit);
  std::int64_t workLeft = work;
  const auto add = [&](Json& to, Locator& locator, std::uint32_t number) {
    to.push_back(callJson(locator, written, log, number, limit));
    if (workLeft > 0) workLeft -= written.chips().refuel();
  };
  Locator locator(machine);
  for (const std::uint32_t number : openCalls(log, step, frames / 2, frames - frames / 2))
    add(stack, locator, number);
  if (moves.out != kNone) reply["depth"] = log[moves.out].depth + 1;

  const RoundTrip trip(machine);
  machine.forward(ahead);
  if (log.catchUp(machine) != CallLog::Outcome::Done) machine.seek(step);
  Locator later(machine);
  const std::uint32_t begun = log.begunBy(machine.step());
  for (std::uint32_t number = from; number < begun && number - from < count; ++number)
    add(list, later, number);
  reply["count"] = begun;
  return reply;
}

Json bars(Session& session, Fields& request) {
  const std::uint32_t until = request.amount("until", std::nullopt, Bite::kMaxCells);
  const std::uint32_t rows = request.amount("rows", 4, kMostBarRows);
  const std::uint32_t columns = request.amount("columns", kDefaultCalls, kMostCalls);
  if (!request.accept()) return {};

  Machine& machine = *session.program->machine;
  Follower& follower = *session.program->follower;
  CallLog& log = follower.own;
  const RoundTrip trip(machine);
  if (follower.glossary.hasFunctions && until > machine.step()) machine.seek(until, kNearFuture);
  log.catchUp(machine);
  Written written(machine, follower.glossary, kLongestOnABar);
  Locator locator(machine);
  Json reply;
  Json& depths = reply["depths"] = Json::array();
  Json& list = reply["bars"] = Json::array();
  for (const BarRow& row : barsOf(log, std::min(until, log.stepsRead()), rows, columns)) {
    for (const std::uint32_t number : row.calls) {
      const CallLog::Call& call = log[number];
      Json& json = list.emplace_back();
      json["number"] = number;
      json["row"] = depths.size();
      json["from"] = call.from();
      json["to"] = numberOrNull(call.to);
      json["name"] = follower.glossary.nameOf(follower.glossary[call.function].function);
      const bool isWide = std::min(call.to, until) - call.from() >= until / kMostLabelsInARow;
      if (isWide && call.from() <= machine.step())
        putCallText(json, describeCall(locator, written, call, kLongestOnABar));
    }
    depths.push_back(row.depth);
  }
  return reply;
}

}  // namespace rcam::api
