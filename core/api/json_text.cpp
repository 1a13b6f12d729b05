// JSON ↔ text, with no exceptions, since the WebAssembly module has none.
#include "api/operations.hpp"

namespace rcam::api {

Json parseJson(std::string_view text) {
  return Json::parse(text, nullptr, /*allow_exceptions=*/false);
}

std::string writeJson(const Json& json) {
  return json.dump(-1, ' ', /*ensure_ascii=*/false, Json::error_handler_t::replace);
}

}  // namespace rcam::api
