// Turns a fuzzer's bytes into requests. It follows wasm/api.schema.json, so a new operation or
// field is fuzzed as soon as it has a type.
#pragma once

#include <fuzzer/FuzzedDataProvider.h>

#include <cstdint>
#include <fstream>
#include <iterator>
#include <string>
#include <vector>

#include <nlohmann/json.hpp>

namespace rcam::fuzz {

using Json = nlohmann::json;

class RequestMaker {
 public:
  RequestMaker(const std::uint8_t* data, std::size_t size) : bytes_(data, size) {}

  [[nodiscard]] bool exhausted() { return bytes_.remaining_bytes() == 0; }

  std::string load() { return textOf(request(operations().at("load"))); }

  // One in eight is spoilt, as JSON or as bytes.
  std::string any() {
    Json made = request(itemOf(operations()));
    const std::size_t damage = below(16);
    if (damage == 14) itemOf(made) = itemOf(kWrongValues);
    std::string text = textOf(made);
    if (damage == 15) text.at(below(text.size())) = bytes_.ConsumeIntegral<char>();
    return text;
  }

  // Ids and places in the source are hard to guess, so later requests reuse those of a reply.
  void learnFrom(const Json& reply) {
    if (!reply.is_structured()) return;
    for (const auto& [name, value] : reply.items()) {
      if (value.is_number() && (name == "id" || name == "from" || name == "to")) {
        learnt_.push_back(value);
      }
      learnFrom(value);
    }
  }

 private:
  // These two keep an input to milliseconds. The first also makes endless runs reach the limit.
  static constexpr std::size_t kMostMemory = 16'000;
  static constexpr std::size_t kMostEffort = 1'500;

  inline static const Json kWrongValues = Json::parse(R"([null, true, -1, 0.5, 1e99, "", [], {}])");
  inline static const Json kExtremes = Json::parse(
      "[-9007199254740991, -4294967296, -2147483648, 2147483647, 2147483648, 4294967295,"
      " 4294967296, 9007199254740991]");
  inline static const Json kVariables{"x", "y", "f", "xs"};
  inline static const Json kConstants{
      "I",       "K",    "S",    "Y",   "Z",    "omega", "true", "false", "0",   "2",
      "3",       "succ", "pred", "pow", "pair", "cons",  "nil",  "d",     "(+)", "(* 3037000500)",
      "(1 < 2)", "(-1)", "(/ 1)"};

  static const Json& schema() {
    static const Json kSchema = Json::parse(std::ifstream(RCAM_SOURCE_DIR "/wasm/api.schema.json"));
    return kSchema;
  }

  static const Json& operations() {
    return schema().at("definitions").at("Operations").at("properties");
  }

  static std::string textOf(const Json& json) {
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
  }

  static bool boundsEffort(const std::string& field) {
    return field == "limit" || field == "budget" || field == "work" || field == "term" ||
           field == "ahead";
  }

  std::size_t below(std::size_t bound) {
    return bytes_.ConsumeIntegralInRange<std::size_t>(0, bound - 1);
  }

  template <class Items>
  Items& itemOf(Items& items) {
    return *std::next(items.begin(), static_cast<std::ptrdiff_t>(below(items.size())));
  }

  Json request(const Json& operation) {
    Json made = value(operation.at("properties").at("request"), "");
    if (made.at("op") == "load") made["options"]["memoryLimit"] = kMostMemory - below(kMostMemory);
    return made;
  }

  Json value(const Json& type, const std::string& field) {
    if (boundsEffort(field)) return below(kMostEffort);
    if (const auto reference = type.find("$ref"); reference != type.end()) {
      return value(schema().at(Json::json_pointer(reference->get<std::string>().substr(1))), field);
    }
    if (type.contains("const")) return type["const"];
    if (type.contains("enum")) return itemOf(type["enum"]);
    if (type.contains("anyOf")) return value(itemOf(type["anyOf"]), field);
    const Json& kind = type.at("type");
    if (kind == "boolean") return bytes_.ConsumeBool();
    if (kind == "string") return text(field);
    if (kind == "object") return object(type);
    if (kind != "array") return integer();
    Json items = Json::array();
    for (std::size_t left = below(4); left > 0; --left) items.push_back(value(type["items"], ""));
    return items;
  }

  Json object(const Json& type) {
    Json made = Json::object();
    for (const std::string name : type.value("required", Json::array())) made[name] = nullptr;
    for (const auto& [name, member] : type.at("properties").items()) {
      const bool wanted = made.contains(name) || boundsEffort(name);
      if (wanted || below(name == "main" ? 16 : 2) == 1) made[name] = value(member, name);
    }
    return made;
  }

  Json integer() {
    const std::size_t kind = below(8);
    if (kind == 7) return itemOf(kExtremes);
    if (kind == 6) return -static_cast<std::int64_t>(below(20));
    if (kind >= 4 && !learnt_.empty()) return itemOf(learnt_);
    return below(kind == 3 ? 1000 : 24);
  }

  std::string text(const std::string& field) {
    if (below(8) == 7 || field == "base64") return bytes_.ConsumeRandomLengthString(24);
    if (field != "source") return itemOf(kConstants);
    const std::string definition = "d f = " + term(2) + "\n";
    const std::string function = term(4);
    return definition + function + " " + term(3);
  }

  std::string term(int depth) {
    const std::size_t kind = below(depth == 0 ? 2 : 8);
    if (kind < 2) return itemOf(kind == 0 ? kVariables : kConstants);
    const std::string first = term(depth - 1);
    if (kind < 4) return "(λ" + itemOf(kVariables).get<std::string>() + ". " + first + ")";
    const std::string second = term(depth - 1);
    if (kind < 7) return "(" + first + " " + second + ")";
    return "(if " + first + " then " + second + " else " + term(depth - 1) + ")";
  }

  FuzzedDataProvider bytes_;
  Json learnt_ = Json::array();
};

}  // namespace rcam::fuzz
