// `Renaming`, from before the accelerator had a namespace.
#pragma once

#include "machine/accelerator/renaming.hpp"

namespace rcam {

using accelerator::Renaming;

}  // namespace rcam
