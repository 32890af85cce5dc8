#include "data-tools/bench/commands.h"

namespace langdu::cli {

void add_bench_commands(Command /*root*/) {}

}  // namespace langdu::cli
