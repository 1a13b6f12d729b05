// JSON, which nlohmann/json now reads and writes.
#pragma once

#include <string>
#include <string_view>

#include "api/fields.hpp"

namespace rcam::api {

// A text that is not JSON gives a discarded value.
Json parseJson(std::string_view text);
// On one line, with U+FFFD for bytes that are not UTF-8.
std::string writeJson(const Json& json);

}  // namespace rcam::api
