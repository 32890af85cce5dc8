#pragma once

#include "data-tools/cli/command.h"

namespace langdu::cli {

/// `langdu train costs`, which makes the trained files of the default segmenter.
void add_cost_training(Command train);

}  // namespace langdu::cli
