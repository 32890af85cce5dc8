#pragma once

#include "data-tools/cli/command.h"
#include "models/translation/training.h"

namespace langdu::cli {

/// The options that apply to every model of the paper's tables.
void declare_translation_training(Command command, translation::TrainingOptions& options);

void add_train_translation_command(Command root);

}  // namespace langdu::cli
