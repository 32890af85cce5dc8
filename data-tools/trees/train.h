#pragma once

#include "data-tools/cli/command.h"

namespace langdu::cli {

/// `langdu train trees` and `langdu train allophones`.
void add_tree_training(Command train);

}  // namespace langdu::cli
