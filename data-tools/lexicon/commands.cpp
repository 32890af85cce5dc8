#include "data-tools/lexicon/commands.h"

namespace langdu::cli {

void add_lexicon_commands(Command /*root*/) {}

}  // namespace langdu::cli
