#include <fmt/core.h>

#include "core/text/text_file.h"
#include "tests/support/check.h"
#include "tests/support/shell.h"
#include "tests/support/temporary_folder.h"

namespace langdu::test {
namespace {

// One test, because even a small lexicon takes seconds to compile with all the rule files.
TEST_CASE("a lexicon and the image beside it") {
  const TemporaryFolder folder;
  const auto run = [&](std::string_view line) {
    return shell(fmt::format("cd '{}' && {}", folder.path(), line));
  };
  const auto inode = [&] { return run("stat -c %i small.image").output; };
  folder.write("words.tsv", "老鼠\tlao3 shu3\tn\t500\n银行\tyin2 hang2\tn\t500\n");
  REQUIRE(run("langdu lexicon import words.tsv -o small.sqlite").status == 0);

  INFO("the engine compiles a lexicon that has no image, and then uses that");
  CHECK(run("langdu read --model small.sqlite -f spoken 老鼠银行").output ==
        "lao2 shu3 yin2 hang2\n");
  const std::string first_inode = inode();
  const std::string first_bytes = read_bytes(folder / "small.image");
  CHECK(run("langdu read --model small.sqlite -f words 老鼠银行").output == "老鼠 银行\n");
  CHECK(inode() == first_inode);

  INFO("the same sources give the same bytes");
  CHECK(run("langdu compile small.sqlite -o again.image && cmp small.image again.image").status ==
        0);

  INFO("a compile that is killed while it writes leaves the old image whole");
  REQUIRE(run("langdu lexicon add --lexicon small.sqlite 鼠银 shu3 yin2 --count 9000000").status ==
          0);
  CHECK(run("ulimit -f 16 -c 0; langdu compile small.sqlite").status > 128);
  CHECK((read_bytes(folder / "small.image") == first_bytes));

  INFO("an edit makes the image stale");
  CHECK(run("langdu read --model small.image -f words 鼠银").output == "鼠 银\n");
  CHECK(run("langdu read --model small.sqlite -f words 鼠银").output == "鼠银\n");
  CHECK(inode() != first_inode);

  CHECK_CONTAINS(run("langdu compile small.sqlite -o small.sqlite").errors, "is a lexicon");
}

TEST_CASE("one stage can be compiled from a user's file") {
  const TemporaryFolder folder;
  const auto compile = [&](std::string_view rules) {
    return shell(fmt::format("langdu compile --only sandhi --with sandhi/tones.rules={} -o {}",
                             folder.write("mine.rules", rules), folder / "mine.image"));
  };
  REQUIRE(compile("rule flat: [1-5] -> 1;").status == 0);
  CHECK(shell("langdu read -f spoken 老鼠 --model " + folder / "mine.image").output ==
        "lao1 shu1\n");
  CHECK_CONTAINS(compile("\nrule broken: 3 -> ;").errors, "mine.rules:2:");
  CHECK(shell("langdu compile --with no/such.file=/dev/null -o " + folder / "x").status == 2);
}

}  // namespace
}  // namespace langdu::test
