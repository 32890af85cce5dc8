#pragma once

#include "data-tools/cli/command.h"

namespace langdu::cli {

void add_explain_commands(Command root);

}  // namespace langdu::cli
