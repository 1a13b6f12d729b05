#pragma once

#include <string>

#include "api/fields.hpp"

namespace rcam::api {

// As `Json::dump` on one line, with U+FFFD for bytes that are not UTF-8. A reply has no fractions,
// and that function would bring the code and tables to print them into the WebAssembly module.
std::string writeJson(const Json& json);

}  // namespace rcam::api
