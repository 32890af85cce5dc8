#include "data-tools/trees/commands.h"

namespace langdu::cli {

void add_trees_commands(Command /*root*/) {}

}  // namespace langdu::cli
