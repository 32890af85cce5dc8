// `langdu read` alone, so that TSan need not compile the other commands.
#include "data-tools/cli/command.h"
#include "data-tools/read/commands.h"

int main(int argc, char** argv) {
  return langdu::cli::run(argc, argv, langdu::cli::add_read_commands);
}
