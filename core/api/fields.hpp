// Reads the fields of a request, and remembers the first thing that is wrong with it.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <nlohmann/json_fwd.hpp>

namespace rcam::api {

using Json = nlohmann::json;

// Each reader returns its fallback for a field that is absent or wrong. With no fallback the field
// is required.
class Fields {
 public:
  // The greatest integer that JavaScript holds exactly.
  static constexpr std::int64_t kMaxInteger = (std::int64_t{1} << 53U) - 1;

  // `object` may be null, for one with no fields. `path` is how a message names it.
  Fields(const Json* object, std::string& fault, std::string path = "");

  std::int64_t integer(std::string_view name, std::optional<std::int64_t> fallback,
                       std::int64_t least = 0, std::int64_t greatest = kMaxInteger);
  // A size that the API lowers to `cap` instead of refusing it.
  std::uint32_t amount(std::string_view name, std::optional<std::int64_t> fallback,
                       std::uint32_t cap);
  [[nodiscard]] bool has(std::string_view name) { return find(name) != nullptr; }
  bool flag(std::string_view name);
  std::string_view text(std::string_view name);
  // The index of the chosen name. Unless the field is required, the first is the fallback.
  std::size_t choice(std::string_view name, std::span<const std::string_view> names,
                     bool required = false);
  Fields object(std::string_view name);
  std::vector<Fields> objects(std::string_view name);
  std::vector<std::int64_t> integers(std::string_view name);

  void reject(std::string_view name, std::string_view problem);
  // Call it after the last reader: a field that none has read is a fault.
  bool accept();

 private:
  const Json* find(std::string_view name, bool required = false);
  const Json* findArray(std::string_view name);

  const Json* object_;
  std::string* fault_;
  std::string path_;
  std::vector<std::string_view> known_;
};

}  // namespace rcam::api
