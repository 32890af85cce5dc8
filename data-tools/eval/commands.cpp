#include "data-tools/eval/commands.h"

namespace langdu::cli {

void add_eval_commands(Command /*root*/) {}

}  // namespace langdu::cli
