#pragma once

#include "data-tools/cli/command.h"

namespace langdu::eval {

/// `langdu eval translation` and `langdu eval routing`.
void add_translation_measures(cli::Command root);

}  // namespace langdu::eval
