// What a view says in the user's own words: the calls, what each cell is, and where it came from.
#include <algorithm>

#include "analysis/annotations.hpp"
#include "api/calls_json.hpp"
#include "api/operations.hpp"
#include "follow/enclosing_text.hpp"

namespace rcam::api {
namespace {

constexpr std::uint32_t kOuterCrumbs = 2;
constexpr std::uint32_t kInnerCrumbs = 6;
constexpr std::uint32_t kLongestInACrumb = 28;
constexpr std::uint32_t kLongestWords = 24;
constexpr std::uint32_t kLongestCaption = 60;
constexpr std::size_t kMostCellsWorded = 64;  // on each side

Json callsInView(Program& program, Locator& locator, Written& written) {
  const Machine& machine = *program.machine;
  const CallLog& log = program.follower->own;
  const std::uint32_t step = machine.step();
  Json json;
  Json& stack = json["stack"] = Json::array();
  json["depth"] = 0;
  for (const std::uint32_t number : openCalls(log, step, kOuterCrumbs, kInnerCrumbs)) {
    Json& call = stack.emplace_back(callJson(locator, written, log, number, kLongestInACrumb));
    json["depth"] = log[number].depth + 1;
    const std::optional<std::uint32_t> position = locator.activePosition(log[number].cell);
    if (position && !machine.strategy().isLazy()) call["position"] = *position;
    if (position.value_or(0) == 0 || log[number].depth > 0) continue;
    if (std::string text = written.around(locator, *position, kLongestInACrumb); !text.empty())
      json["around"] = std::move(text);
  }
  const std::uint32_t begun = log.begunBy(step);
  json["count"] = begun;
  if (const std::uint32_t returned = log.lastEndedBy(step); returned != CallLog::kNone)
    json["returned"] = callJson(locator, written, log, returned, kLongestInACrumb);
  if (begun < log.size() && log[begun].beta == step + 1) {
    putCallText(json["next"],
                describeRedex(locator, written, machine[log[begun].cell], kLongestInACrumb));
  }
  if (const NameId name = nextUnrolled(locator, written.glossary()); name != kNoName)
    json["unrolls"] = machine.initial().spelling[name];
  return json;
}

// On one line. Empty for the library's code.
std::string caption(Locator& locator, std::string_view source, CellId cell) {
  constexpr std::string_view kSpace = " \t\r\n";
  const Machine& machine = locator.machine();
  if (std::string label = definitionLabel(machine, cell); isNumeral(label)) return label;
  const Span span = captionOf(locator, cell);
  if (span.empty()) return "";
  Text text(kLongestCaption);
  const Sugar sugar = machine.initial().slot(locator.origin(cell).original).wording.sugar;
  if (isBranch(sugar)) text << (sugar == Sugar::Then ? "then " : "else ");
  for (std::string_view rest = source.substr(span.begin, span.length()); !text.cut();) {
    const std::size_t space = rest.find_first_of(kSpace);
    text << rest.substr(0, space);
    const std::size_t word = rest.find_first_not_of(kSpace, space);
    if (word == std::string_view::npos) break;
    text << " ";
    rest.remove_prefix(word);
  }
  return text.take().text;
}

void addWords(Json& words, Locator& locator, Written& written, CellId cell) {
  const Machine& machine = locator.machine();
  const Bite bite = machine[cell];
  const std::string key = std::to_string(indexOf(cell));
  const bool isAtRest = !isCompound(bite) || machine.mode(cell) == Mode::Suspended;
  if (!isAtRest || bite.isVariable() || words.contains(key)) return;
  Printed printed = written.cell(locator, cell, kLongestWords);
  if (!printed.cut && printed.text.find("λ") == std::string::npos)
    words[key] = std::move(printed.text);
}

}  // namespace

void putFollowing(Json& view, Program& program, Locator& locator, Written& written) {
  Machine& machine = *program.machine;
  Follower& follower = *program.follower;
  follower.keepsUp = true;
  if (follower.glossary.hasFunctions && follower.own.catchUp(machine) == CallLog::Outcome::Done)
    view["calls"] = callsInView(program, locator, written);

  Json& words = view["words"] = Json::object();
  const bool hasWords = follower.glossary.folds || machine.initial().hasNumbers;
  if (const auto taken = machine.nextEffects().taken; taken && hasWords)
    addWords(words, locator, written, taken->from);
  for (const char* side : {"active", "evaluated"}) {
    Json& cells = view[side];
    for (std::size_t i = cells.size(); i-- > 0;) {
      const CellId cell{cells[i]["id"].get<std::uint32_t>()};
      if (std::string text = caption(locator, program.source, cell); !text.empty())
        cells[i]["caption"] = std::move(text);
      if (!hasWords || cells.size() - i > kMostCellsWorded) continue;
      addWords(words, locator, written, cell);
      for (const CellId operand : machine.operands(machine[cell]))
        addWords(words, locator, written, operand);
    }
  }

  const AtRedex ahead(machine);
  if (machine.active().empty()) return;
  Locator there(machine);
  const std::uint32_t position = findRedex(machine).value_or(machine.active().size() - 1);
  if (const Span span = textAround(there, position); !span.empty())
    view["source"]["within"] = rangeJson(program.positions, span);
}

}  // namespace rcam::api
