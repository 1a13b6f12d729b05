// The reduction as a student hands it in.
#include <algorithm>
#include <array>

#include "analysis/steps/document.hpp"
#include "api/operations.hpp"
#include "api/row_finder.hpp"

namespace rcam::api {
namespace {

constexpr std::uint32_t kMostStepRows = 200;
constexpr std::uint32_t kMostStepCharacters = 2'000'000;  // rows × limit, in one reply
constexpr auto kMoveNames =
    std::to_array<std::string_view>({"beta", "if", "delta", "eta", "alpha", "unfold", "", "call",
                                     "let", "mixed", "reading", "equal"});
constexpr std::array<std::string_view, 5> kEndingNames{"normal-form", "value", "weak-head", "stuck",
                                                       "out-of-memory"};
constexpr std::array<std::string_view, 3> kStepFormatNames{"none", "text", "latex"};

Json stepRowJson(const steps::Row& row) {
  Json json;
  json["index"] = row.index;
  json["step"] = row.step;
  if (row.ending) json["ending"] = kEndingNames[indexOf(*row.ending)];
  if (row.folded > 0) json["folded"] = row.folded;
  if (row.hasEtaRedex) json["hasEtaRedex"] = true;
  for (const steps::Line& line : row.lines) {
    Json& item = json["lines"].emplace_back();
    if (line.by != steps::Move::None) item["by"] = kMoveNames[indexOf(line.by)];
    if (line.next != steps::Move::None) item["next"] = kMoveNames[indexOf(line.next)];
    item["term"] = line.term.text;
    item["cut"] = line.term.cut;
    item["note"] = line.note;
    if (line.by != steps::Move::None) item["reason"] = line.reason;
    if (line.count > 1) item["count"] = line.count;
    Json& marks = item["marks"] = Json::array();
    for (const TextRange range : line.marks) {
      Json& mark = marks.emplace_back();
      mark["from"] = range.from;
      mark["to"] = range.to;
    }
  }
  return json;
}

}  // namespace

Json steps(Session& session, Fields& request) {
  const std::int64_t from = request.integer("from", 0);
  const std::uint32_t count = request.amount("count", 20, kMostStepRows);
  const std::size_t chosen = request.choice("format", kStepFormatNames);
  const steps::Format format = chosen == 2 ? steps::Format::Latex : steps::Format::Text;
  const steps::WriterOptions options{
      request.flag("unfold") ? Unfold::Yes : Unfold::No, request.flag("eta"),
      std::max(request.amount("limit", defaultLimit(format), steps::kLongestLine), 1U)};
  const std::int64_t work = readWork(request, kDefaultScoutWork);
  const bool written = request.flag("written");
  const bool isFragment = request.flag("fragment");
  if (!request.accept()) return {};

  const std::uint32_t fitting = std::min(count, kMostStepCharacters / options.limit);
  const RowFinder::Found found =
      written ? session.program->writtenRows(from, fitting, options.limit, work)
              : session.program->rowFinder(options).find(from, fitting, work);
  Json reply;
  Json& rows = reply["rows"] = Json::array();
  std::string text;
  for (const steps::Row& row : found.rows) {
    rows.push_back(stepRowJson(row));
    if (chosen > 0) text += printRow(row, format);
  }
  if (found.outcome == RowFinder::Outcome::OutOfMemory) {
    reply["missing"] = "out-of-memory";
  } else if (found.outcome == RowFinder::Outcome::Unfinished ||
             (fitting < count && found.rows.size() == fitting && !found.rows.back().ending)) {
    reply["missing"] = "unfinished";
  }
  if (chosen > 0 && !found.rows.empty()) {
    Json& document = reply["document"];
    document["opening"] = isFragment ? fragmentOpening(format) : opening(format);
    document["rows"] = std::move(text);
    document["closing"] = isFragment ? fragmentClosing(found.rows.back(), format)
                                     : closing(found.rows.back(), format);
  }
  return reply;
}

}  // namespace rcam::api

std::string rcam::jsonText(const steps::Row& row) { return api::writeJson(api::stepRowJson(row)); }
