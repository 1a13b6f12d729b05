#include "api/fields.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include <nlohmann/json.hpp>

namespace rcam::api {
namespace {

// JSON does not tell 1000 from 1e3, so neither do we.
std::optional<std::int64_t> integerIn(const Json& value, std::int64_t least,
                                      std::int64_t greatest) {
  if (!value.is_number()) return std::nullopt;
  const auto number = value.get<double>();
  if (number != std::floor(number) || number < static_cast<double>(least) ||
      number > static_cast<double>(greatest)) {
    return std::nullopt;
  }
  return static_cast<std::int64_t>(number);
}

std::string listOf(std::span<const std::string_view> names) {
  std::string list;
  for (const std::string_view name : names) list.append(list.empty() ? "" : ", ").append(name);
  return list;
}

}  // namespace

Fields::Fields(const Json* object, std::string& fault, std::string path)
    : object_(object), fault_(&fault), path_(std::move(path)) {}

void Fields::reject(std::string_view name, std::string_view problem) {
  if (!fault_->empty()) return;
  fault_->append("The field \"").append(path_).append(name).append("\" ").append(problem) += '.';
}

const Json* Fields::find(std::string_view name, bool required) {
  known_.push_back(name);
  if (object_ != nullptr) {
    const auto field = object_->find(std::string(name));
    if (field != object_->end()) return &*field;
  }
  if (required) reject(name, "is missing");
  return nullptr;
}

const Json* Fields::findArray(std::string_view name) {
  const Json* value = find(name);
  if (value == nullptr || value->is_array()) return value;
  reject(name, "must be an array");
  return nullptr;
}

std::int64_t Fields::integer(std::string_view name, std::optional<std::int64_t> fallback,
                             std::int64_t least, std::int64_t greatest) {
  if (const Json* value = find(name, !fallback)) {
    if (const auto number = integerIn(*value, least, greatest)) return *number;
    reject(name,
           "must be an integer from " + std::to_string(least) + " to " + std::to_string(greatest));
  }
  return fallback.value_or(0);
}

std::uint32_t Fields::amount(std::string_view name, std::optional<std::int64_t> fallback,
                             std::uint32_t cap) {
  return static_cast<std::uint32_t>(std::min<std::int64_t>(integer(name, fallback), cap));
}

bool Fields::flag(std::string_view name) {
  const Json* value = find(name);
  if (value == nullptr) return false;
  if (value->is_boolean()) return value->get<bool>();
  reject(name, "must be true or false");
  return false;
}

std::string_view Fields::text(std::string_view name) {
  const Json* value = find(name, true);
  if (value == nullptr) return {};
  if (value->is_string()) return *value->get_ptr<const std::string*>();
  reject(name, "must be a string");
  return {};
}

std::size_t Fields::choice(std::string_view name, std::span<const std::string_view> names,
                           bool required) {
  const Json* value = find(name, required);
  if (value == nullptr) return 0;
  if (const auto* chosen = value->get_ptr<const std::string*>()) {
    const auto found = std::find(names.begin(), names.end(), *chosen);
    if (found != names.end()) return static_cast<std::size_t>(found - names.begin());
  }
  reject(name, "must be one of: " + listOf(names));
  return 0;
}

Fields Fields::object(std::string_view name) {
  const Json* value = find(name);
  if (value != nullptr && !value->is_object()) {
    reject(name, "must be an object");
    value = nullptr;
  }
  return {value, *fault_, path_ + std::string(name) + "."};
}

std::vector<Fields> Fields::objects(std::string_view name) {
  std::vector<Fields> items;
  if (const Json* array = findArray(name)) {
    for (const Json& item : *array) {
      if (!item.is_object()) reject(name, "must hold only objects");
      items.emplace_back(item.is_object() ? &item : nullptr, *fault_,
                         path_ + std::string(name) + "[" + std::to_string(items.size()) + "].");
    }
  }
  return items;
}

std::vector<std::int64_t> Fields::integers(std::string_view name) {
  std::vector<std::int64_t> items;
  if (const Json* array = findArray(name)) {
    for (const Json& item : *array) {
      const auto number = integerIn(item, -kMaxInteger, kMaxInteger);
      if (!number) reject(name, "must hold only integers");
      items.push_back(number.value_or(0));
    }
  }
  return items;
}

bool Fields::accept() {
  if (object_ != nullptr) {
    for (auto field = object_->begin(); field != object_->end(); ++field) {
      if (std::find(known_.begin(), known_.end(), field.key()) == known_.end()) {
        reject(field.key(), "is not known here; these are: " + listOf(known_));
      }
    }
  }
  return fault_->empty();
}

}  // namespace rcam::api
