#include "api/write_json.hpp"

#include <cstdint>
#include <limits>
#include <string>

#include <nlohmann/json.hpp>

#include "catch.hpp"

namespace rcam::api {

TEST_CASE("a reply is written as nlohmann/json writes it") {
  std::string ascii;
  for (int c = 0; c < 0x80; ++c) ascii += static_cast<char>(c);
  const Json json = {
      {ascii, {"λ⟨𝑥⟩\xEF\xBF\xBD", "", Json::array(), Json::object(), nullptr, true, false}},
      {"numbers", {0, -1, std::numeric_limits<std::int64_t>::min(), UINT64_MAX}},
      {"stray bytes", "a\xFF b\x80"}};
  CHECK(writeJson(json) == json.dump(-1, ' ', false, Json::error_handler_t::replace));
}

}  // namespace rcam::api
