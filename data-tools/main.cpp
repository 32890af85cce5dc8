#include "data-tools/cli/command.h"
#include "data-tools/eval/commands.h"
#include "data-tools/fst/commands.h"
#include "data-tools/lexicon/commands.h"
#include "data-tools/rules/commands.h"

int main(int argc, char** argv) {
  using namespace langdu::cli;
  return run(argc, argv, [](Command root) {
    add_lexicon_commands(root);
    add_eval_commands(root);
    add_fst_commands(root);
    add_rules_commands(root);
  });
}
