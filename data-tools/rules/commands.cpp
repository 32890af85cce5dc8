#include "data-tools/rules/commands.h"

namespace langdu::cli {

void add_rules_commands(Command /*root*/) {}

}  // namespace langdu::cli
