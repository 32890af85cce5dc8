#pragma once

#include "data-tools/cli/command.h"

namespace langdu::cli {

void add_train_transducer_command(Command root);

}  // namespace langdu::cli
