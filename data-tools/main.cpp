#include <string_view>

#include "data-tools/bench/commands.h"
#include "data-tools/cli/command.h"
#include "data-tools/compile/commands.h"
#include "data-tools/decode/commands.h"
#include "data-tools/eval/commands.h"
#include "data-tools/explain/commands.h"
#include "data-tools/export/commands.h"
#include "data-tools/fst/commands.h"
#include "data-tools/lexicon/commands.h"
#include "data-tools/manual/commands.h"
#include "data-tools/polyphones/commands.h"
#include "data-tools/prosody/commands.h"
#include "data-tools/read/commands.h"
#include "data-tools/rules/commands.h"
#include "data-tools/segmenter/commands.h"
#include "data-tools/transduce/commands.h"
#include "data-tools/translate/commands.h"
#include "data-tools/trees/commands.h"

namespace langdu::cli {
namespace {

void add_commands(Command root) {
  add_read_commands(root);
  add_explain_commands(root);
  add_export_commands(root);
  add_compile_commands(root);
  add_lexicon_commands(root);
  root.subcommand("train", "Train a model on your own data");
  root.subcommand("eval", "Score langdu or another system on a corpus");
  root.subcommand("fst", "Run the transducer algebra on machines in AT&T text");
  add_segmenter_commands(root);
  add_polyphones_commands(root);
  add_prosody_commands(root);
  add_trees_commands(root);
  add_transduce_commands(root);
  add_translate_commands(root);
  add_eval_commands(root);
  add_decode_commands(root);
  add_bench_commands(root);
  add_fst_commands(root);
  add_rules_commands(root);
  add_manual_commands(root, add_commands);
}

}  // namespace
}  // namespace langdu::cli

int main(int argc, char** argv) {
  using namespace langdu::cli;
  // Declaring every command would add half to the time that the first sentence takes.
  const bool only_reads = argc > 1 && std::string_view(argv[1]) == "read";
  return run(argc, argv, only_reads ? add_read_commands : add_commands);
}
