#include "data-tools/prosody/commands.h"

namespace langdu::cli {

void add_prosody_commands(Command /*root*/) {}

}  // namespace langdu::cli
