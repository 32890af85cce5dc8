#include <fmt/core.h>

#include "tests/support/check.h"
#include "tests/support/shell.h"
#include "tests/support/temporary_folder.h"

namespace langdu::test {
namespace {

TEST_CASE("the shared library exports the header's functions and nothing else") {
  const Outcome exported =
      shell(fmt::format("nm -D --defined-only -j '{}' | sort", build_path("liblangdu.so")));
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

TEST_CASE("an installation works wherever it is moved, shared and static") {
  const TemporaryFolder folder;
  const Outcome outcome =
      shell(fmt::format(R"sh(
      set -e
      unset LANGDU_MODEL
      cd '{}'
      meson install -C '{}' --no-rebuild --quiet --destdir "$PWD/staged"
      mv "$(dirname "$(dirname "$(find staged -type f -name langdu)")")" moved
      export PKG_CONFIG_PATH=$(dirname "$(find moved -name langdu.pc)")
      flags() {{ pkg-config --define-variable=prefix="$PWD/moved" "$@" langdu; }}
      moved/bin/langdu read --format spoken 你好
      cc '{}' -o hello $(flags --cflags --libs)
      LD_LIBRARY_PATH=$(flags --variable=libdir) ./hello 老鼠
      cc '{}' -o moved/bin/hello $(flags --cflags --libs --static | sed 's/-llangdu/-l:liblangdu.a/')
      moved/bin/hello 一会儿)sh",
                        folder.path(), build_path(""), source_path("capi/examples/hello.c"),
                        source_path("capi/examples/hello.c")));
  CHECK_MESSAGE(outcome.output == "ni2 hao3\nlao2 shu3\nyi2 huir4\n", outcome.errors);
}

}  // namespace
}  // namespace langdu::test
