#include "data-tools/polyphones/commands.h"

namespace langdu::cli {

void add_polyphones_commands(Command /*root*/) {}

}  // namespace langdu::cli
