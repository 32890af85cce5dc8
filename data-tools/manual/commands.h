#pragma once

#include "data-tools/cli/command.h"

namespace langdu::cli {

/// `langdu manual` and `langdu completion`. They describe the commands that `declare_all` declares.
void add_manual_commands(Command root, void (*declare_all)(Command));

}  // namespace langdu::cli
