#include "data-tools/fst/commands.h"

namespace langdu::cli {

void add_fst_commands(Command /*root*/) {}

}  // namespace langdu::cli
