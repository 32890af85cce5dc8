#include "data-tools/transduce/commands.h"

namespace langdu::cli {

void add_transduce_commands(Command /*root*/) {}

}  // namespace langdu::cli
