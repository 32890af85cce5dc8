#pragma once

#include "data-tools/cli/command.h"

namespace langdu::cli {

void add_transduce_commands(Command root);

}  // namespace langdu::cli
