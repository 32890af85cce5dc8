#pragma once

#include "data-tools/cli/command.h"

namespace langdu::eval {

/// segmentation, agreement, names and affixes.
void add_word_commands(cli::Command eval);

}  // namespace langdu::eval
