#pragma once

#include "data-tools/cli/command.h"

namespace langdu::cli {

/// `train word-model`, `train phone-models`, and `simulate`, which makes data for the second.
void add_recognition_training(Command root);

}  // namespace langdu::cli
