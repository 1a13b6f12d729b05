// The term with names, from when only Steps used it.
#pragma once

#include "released/tree.hpp"
#include "terms/named_term.hpp"

namespace rcam::steps {

using rcam::kNowhere;
using rcam::NamedTerm;
using rcam::Part;
using rcam::Role;

}  // namespace rcam::steps
