#include "api/session.hpp"

#include <algorithm>
#include <array>
#include <new>

#include "api/operations.hpp"
#include "follow/follower.hpp"

namespace rcam {
namespace api {
namespace {

struct Route {
  std::string_view op;
  Operation* operation;
  bool needsProgram;
};

constexpr auto kRoutes = std::to_array<Route>({
    {"load", load, false},
    {"step", step, true},
    {"seek", seek, true},
    {"outline", outline, true},
    {"print", print, true},
    {"result", result, true},
    {"view", view, true},
    {"run", run, true},
    {"calls", calls, true},
    {"bars", bars, true},
    {"site", site, true},
    {"definitions", definitions, true},
    {"origin", origin, true},
    {"link", link, true},
    {"endless", endless, true},
    {"steps", steps, true},
    {"trace", trace, true},
    {"peek", peek, true},
    {"crumbling", crumbling, true},
    {"cost", cost, true},
    {"invariants", invariants, true},
    {"highlight", highlight, false},
    {"library", library, false},
    {"decode", decode, false},
    {"latex", latex, true},
    {"typeset", typeset, false},
});

constexpr auto kOpNames = [] {
  std::array<std::string_view, kRoutes.size()> names;
  for (std::size_t i = 0; i < names.size(); ++i) names[i] = kRoutes[i].op;
  return names;
}();

// Twice what the longest source needs with every character escaped.
constexpr std::size_t kLongestRequest = std::size_t{12} << 20U;
constexpr std::size_t kMostValues = 20'000;

// Parsed, a value takes many times the bytes of its text, so they are counted first.
bool hasTooManyValues(std::string_view json) {
  std::size_t values = 0;
  bool inString = false;
  for (std::size_t i = 0; i < json.size(); ++i) {
    const char c = json[i];
    if (c == '\\') ++i;
    if (c == '"') inString = !inString;
    if (!inString && (c == ',' || c == '[' || c == '{')) ++values;
  }
  return values > kMostValues;
}

Json failure(std::string_view code, std::string_view message) {
  Json reply;
  reply["error"]["code"] = code;
  reply["error"]["message"] = message;
  return reply;
}

Json stateJson(const Program& program) {
  const Machine& machine = *program.machine;
  const Counts counts = machine.counts();
  Json state;
  state["step"] = machine.step();
  state["status"] = kStatusNames[indexOf(machine.status())];
  state["last"] = ruleJson(machine.last());
  state["next"] = ruleJson(machine.next());
  for (const Rule rule : kRules) {
    const RuleInfo& info = infoOf(rule);
    if (canFire(rule, program.options))
      state["counts"][std::string(info.name)] = counts.*info.count;
  }
  if (!machine.isPapers()) {
    state["strategy"] = kPassingNames[indexOf(machine.strategy().passing)];
    state["reduce"] = kReduceNames[indexOf(machine.strategy().reduce)];
  }
  state["lengths"]["active"] = machine.active().size();
  state["lengths"]["evaluated"] = machine.evaluated().size();
  state["bytes"] = machine.bytes();
  return state;
}

Json dispatch(Session& session, std::string_view text) {
  if (text.size() > kLongestRequest) {
    return failure("too-large", "The request is over 12 MiB. A source may be 1 MiB at most.");
  }
  if (hasTooManyValues(text)) return failure("bad-request", "The request has over 20,000 values.");
  const Json json = parseJson(text);
  if (json.is_discarded()) {
    return failure("bad-request", "The request is not JSON, or has text that is not Unicode.");
  }
  if (!json.is_object()) return failure("bad-request", "The request must be a JSON object.");

  std::string fault;
  Fields request(&json, fault);
  const Route& route = kRoutes[request.choice("op", kOpNames, true)];
  if (!fault.empty()) return failure("bad-request", fault);
  if (route.needsProgram && !session.program) {
    return failure("no-program", "There is no program yet: send \"load\" first.");
  }
  Json reply = route.operation(session, request);
  return fault.empty() ? std::move(reply) : failure("bad-request", fault);
}

std::string answer(Session& session, std::string_view request) {
  Json reply = dispatch(session, request);
  const bool ok = !reply.contains("error");
  reply["ok"] = ok;
  if (Program* program = session.program.get()) {
    program->scout.keepUpWith(*program->machine);
    if (program->follower->keepsUp) program->follower->own.catchUp(*program->machine);
  }
  if (ok && session.program) reply["state"] = stateJson(*session.program);
  return writeJson(reply);
}

}  // namespace

Options readOptions(Fields& request) {
  Fields fields = request.object("options");
  Options options;
  options.strategy = {static_cast<Passing>(fields.choice("strategy", kPassingNames)),
                      static_cast<Reduce>(fields.choice("reduce", kReduceNames))};
  options.order = static_cast<Order>(fields.choice("order", kOrderNames));
  ReadOptions& reading = options.reading;
  reading.definitions = static_cast<Definitions>(fields.choice("definitions", kDefinitionsNames));
  reading.booleans = static_cast<Booleans>(fields.choice("booleans", kBooleansNames));
  reading.numbers = static_cast<Numbers>(fields.choice("numbers", kNumbersNames));
  reading.names = static_cast<Names>(fields.choice("names", kNamesNames));
  if (const std::int64_t main = fields.integer("main", -1, 0, UINT32_MAX); main >= 0) {
    reading.main = static_cast<std::uint32_t>(main);
  }
  options.memoryLimit =
      static_cast<std::uint64_t>(fields.integer("memoryLimit", kDefaultMemoryLimit));
  fields.accept();
  return options;
}

Json ruleJson(Rule rule) { return rule == Rule::None ? Json() : Json(infoOf(rule).name); }

Json rangeJson(const Positions& positions, Span span) {
  Json range;
  range["from"] = positions.at(span.begin).utf16;
  range["to"] = positions.at(span.end).utf16;
  return range;
}

Json editsJson(const Positions& positions, const std::vector<Edit>& edits) {
  Json list = Json::array();
  for (const Edit& edit : edits) {
    list.emplace_back(rangeJson(positions, edit.span))["insert"] = edit.text;
  }
  return list;
}

Json diagnosticJson(const Positions& positions, const Diagnostic& diagnostic) {
  Json json = rangeJson(positions, diagnostic.span);
  json["code"] = diagnostic.code;
  json["message"] = diagnostic.message;
  json["line"] = diagnostic.line;
  json["column"] = diagnostic.column;
  if (!diagnostic.suggestion.empty()) json["suggestion"] = diagnostic.suggestion;
  if (diagnostic.other) {
    json["other"]["label"] = diagnostic.other->label;
    json["other"]["edits"] = editsJson(positions, diagnostic.other->edits);
  }
  return json;
}

Json diagnosticsJson(const Positions& positions, const std::vector<Diagnostic>& diagnostics) {
  Json list = Json::array();
  for (const Diagnostic& each : diagnostics) list.push_back(diagnosticJson(positions, each));
  return list;
}

}  // namespace api

std::string Session::send(std::string_view request) {
#ifdef __cpp_exceptions
  try {
    return api::answer(*this, request);
  } catch (const std::bad_alloc&) {
    return R"({"error":{"code":"out-of-memory",)"
           R"("message":"There is not enough memory for this request."},"ok":false})";
  }
#else
  return api::answer(*this, request);  // A refusal aborts, and wasm/host.ts recovers.
#endif
}

}  // namespace rcam
