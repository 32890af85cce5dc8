#include "data-tools/translate/commands.h"

namespace langdu::cli {

void add_translate_commands(Command /*root*/) {}

}  // namespace langdu::cli
