#include "data-tools/segmenter/commands.h"

namespace langdu::cli {

void add_segmenter_commands(Command /*root*/) {}

}  // namespace langdu::cli
