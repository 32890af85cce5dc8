#pragma once

#include "data-tools/cli/command.h"

namespace langdu::cli {

/// The `langdu fst` commands that write a machine.
void add_fst_operations(Command parent);

}  // namespace langdu::cli
