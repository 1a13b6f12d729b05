// The step API: one JSON request in, one JSON reply out.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "api/program.hpp"

namespace rcam {

struct Session {
  // Any bytes are safe to send. A failed request changes nothing.
  std::string send(std::string_view request);

  std::unique_ptr<Program> program;  // null until a `load` succeeds
};

}  // namespace rcam
