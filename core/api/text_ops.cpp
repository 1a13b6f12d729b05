// What an editor asks about a text. None of it needs a program.
#include "api/operations.hpp"
#include "readers/lambda/highlight.hpp"
#include "readers/lambda/library.hpp"
#include "text/encoding.hpp"

namespace rcam::api {
namespace {

std::optional<std::string> fromBase64(std::string_view text) {
  constexpr std::string_view kDigits =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  for (int padding = 0; padding < 2 && text.ends_with('='); ++padding) text.remove_suffix(1);
  if (text.size() % 4 == 1) return std::nullopt;
  std::string bytes;
  std::size_t bits = 0;
  unsigned held = 0;
  for (const char c : text) {
    const std::size_t digit = kDigits.find(c);
    if (digit == std::string_view::npos) return std::nullopt;
    bits = bits << 6U | digit;
    held += 6;
    if (held >= 8) {
      held -= 8;
      bytes += static_cast<char>(bits >> held);
    }
  }
  return bytes;
}

}  // namespace

Json highlight(Session& /*session*/, Fields& request) {
  const std::string_view source = request.text("source");
  const Options options = readOptions(request);
  if (!request.accept()) return {};

  const Highlighting found = rcam::highlight(source, options.reading);
  const Positions positions(source);
  Json reply;
  Json& tokens = reply["tokens"] = Json::array();
  for (const HighlightToken& token : found.tokens) {
    tokens.emplace_back(rangeJson(positions, token.span))["kind"] = highlightName(token.kind);
  }
  if (found.numbers == Numbers::Primitive) reply["numbers"] = "primitive";
  Json& definitions = reply["definitions"] = Json::array();
  for (const HighlightDefinition& definition : found.definitions) {
    definitions.emplace_back(rangeJson(positions, definition.span))["name"] = definition.name;
  }
  return reply;
}

Json library(Session& /*session*/, Fields& request) {
  const Options options = readOptions(request);
  if (!request.accept()) return {};

  Json reply;
  for (const LibraryEntry& entry :
       rcam::library(options.reading.booleans, options.reading.numbers)) {
    Json& item = reply["entries"].emplace_back();
    item["name"] = entry.name;
    item["group"] = entry.group;
    item["text"] = entry.text;
    item["summary"] = entry.summary;
  }
  return reply;
}

Json decode(Session& /*session*/, Fields& request) {
  const std::optional<std::string> bytes = fromBase64(request.text("base64"));
  if (!bytes) request.reject("base64", "is not base64");
  if (!request.accept() || !bytes) return {};

  const Decoded decoded = rcam::decode(*bytes);
  Json reply;
  reply["source"] = decoded.source;
  reply["encoding"] = encodingName(decoded.encoding);
  reply["notices"] = diagnosticsJson(Positions(decoded.source), decoded.notices);
  return reply;
}

}  // namespace rcam::api
