#include "data-tools/decode/commands.h"

namespace langdu::cli {

void add_decode_commands(Command /*root*/) {}

}  // namespace langdu::cli
