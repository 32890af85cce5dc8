#include <fmt/core.h>

#include "tests/support/check.h"
#include "tests/support/shell.h"

namespace langdu::test {
namespace {

TEST_CASE("the shared library exports the header's functions and nothing else") {
  const Outcome exported =
      shell(fmt::format("nm -D --defined-only -j '{}' | grep -v ^LANGDU_ | cut -d@ -f1 | sort",
                        build_path("liblangdu.so")));
  const Outcome declared = shell(fmt::format("grep -o 'langdu_[a-z_]*(' '{}' | tr -d '(' | sort -u",
                                             source_path("capi/langdu.h")));
  CHECK_CONTAINS(declared.output, "langdu_engine_open\n");
  CHECK(exported.output == declared.output);
}

TEST_CASE("the library calls nothing that exits or prints, and holds no trainer") {
  const Outcome imported = shell(fmt::format("nm -D -u -j '{}'", build_path("liblangdu.so")));
  CHECK_CONTAINS(imported.output, "\nmmap");
  for (const char* name :
       {"exit", "_exit", "abort", "__assert_fail", "puts", "printf", "stdout", "stderr"}) {
    CHECK_MESSAGE(!contains(imported.output, fmt::format("\n{}@", name)), std::string(name));
  }
  const std::string trainers = "nm -C '{}' | grep -cE 'train_standard|translation::|recognition::'";
  CHECK(shell(fmt::format(fmt::runtime(trainers), build_path("liblangdu.so"))).output == "0\n");
  CHECK(shell(fmt::format(fmt::runtime(trainers), build_path("langdu"))).output != "0\n");
}

}  // namespace
}  // namespace langdu::test
