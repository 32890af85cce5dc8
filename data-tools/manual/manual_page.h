#pragma once

#include <string>

#include "data-tools/cli/outline.h"

namespace langdu::cli {

/// langdu(1), in the man macros and ASCII. It has no date, so that builds give the same bytes.
std::string manual_page(const CommandOutline& root);

}  // namespace langdu::cli
