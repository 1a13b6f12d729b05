#include "api/write_json.hpp"

#include <cassert>
#include <string_view>
#include <utility>

#include <nlohmann/json.hpp>

#include "syntax/utf8.hpp"

namespace rcam::api {
namespace {

void writeString(std::string_view string, std::string& text) {
  constexpr std::string_view kEscaped = "\"\\\b\f\n\r\t";
  constexpr std::string_view kLetters = "\"\\bfnrt";
  constexpr std::string_view kDigits = "0123456789abcdef";
  text += '"';
  for (std::size_t at = 0; at < string.size();) {
    const char c = string[at];
    const auto byte = static_cast<unsigned char>(c);
    if (byte >= 0x80) {
      const syntax::CodePoint point = syntax::codePointAt(string, at);
      syntax::appendUtf8(text, point.value);
      at += point.bytes;
      continue;
    }
    ++at;
    if (byte >= ' ' && c != '"' && c != '\\') {
      text += c;
    } else if (const std::size_t index = kEscaped.find(c); index != std::string_view::npos) {
      text.append({'\\', kLetters[index]});
    } else {
      text.append("\\u00").append({kDigits[byte / 16U], kDigits[byte % 16U]});
    }
  }
  text += '"';
}

// It recurses on the depth of a reply, which a view keeps small.
void writeValue(const Json& json, std::string& text) {
  const char* separator = "";
  if (const auto* object = json.get_ptr<const Json::object_t*>()) {
    text += '{';
    for (const auto& [key, value] : *object) {
      text += std::exchange(separator, ",");
      writeString(key, text);
      text += ':';
      writeValue(value, text);
    }
    text += '}';
  } else if (const auto* array = json.get_ptr<const Json::array_t*>()) {
    text += '[';
    for (const Json& item : *array) {
      text += std::exchange(separator, ",");
      writeValue(item, text);
    }
    text += ']';
  } else if (const auto* string = json.get_ptr<const Json::string_t*>()) {
    writeString(*string, text);
  } else if (const auto* flag = json.get_ptr<const Json::boolean_t*>()) {
    text += *flag ? "true" : "false";
  } else if (const auto* natural = json.get_ptr<const Json::number_unsigned_t*>()) {
    text += std::to_string(*natural);
  } else if (const auto* integer = json.get_ptr<const Json::number_integer_t*>()) {
    text += std::to_string(*integer);
  } else {
    assert(json.is_null());
    text += "null";
  }
}

}  // namespace

std::string writeJson(const Json& json) {
  std::string text;
  writeValue(json, text);
  return text;
}

}  // namespace rcam::api
