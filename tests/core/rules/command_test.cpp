#include <string>

#include "tests/support/check.h"
#include "tests/support/shell.h"
#include "tests/support/temporary_folder.h"

namespace langdu::test {
namespace {

TEST_CASE("fst rewrite applies a file and its imports to each line") {
  const TemporaryFolder folder;
  folder.write("digits.rules", "export Digit = table { 1 一, 1 幺 @2, 2 二 };");
  const std::string command =
      "langdu fst rewrite " +
      folder.write("main.rules", "import \"digits.rules\";\r\nrule: Digit;");
  CHECK(shell(command, "第1\n\n2楼").output == "第一\n\n二楼\n");
  CHECK(shell(command + " --nbest 5", "1号\n").output == "1号\t一号\t0\n1号\t幺号\t2\n");

  const Outcome rejected = shell(command + " --export Digit", "1\n3\n2\n");
  CHECK(rejected.status == 1);
  CHECK(rejected.output == "一\n\n二\n");
  CHECK_CONTAINS(rejected.errors, ":2: the rules do not accept this line");

  const Outcome unknown = shell(command + " --export Number");
  CHECK(unknown.status == 2);
  CHECK_CONTAINS(unknown.errors, "they export Digit");
}

TEST_CASE("fst rules writes an arc for each symbol") {
  const TemporaryFolder folder;
  const std::string path = folder.write("a.rules", R"(rule: [ab] -> " ";)");
  const Outcome compiled = shell("langdu fst rules " + path + " --write-symbols " + folder / "s");
  for (const char* arc : {"a\t<U+0020>\n", "b\t<U+0020>\n", "<other>\t<other>\n"}) {
    CHECK_CONTAINS(compiled.output, std::string("0\t0\t") + arc);
  }
  CHECK_CONTAINS(shell("cat " + folder / "s").output, "<other>\t2\n");
}

TEST_CASE("a fault in a rule file is bad input, and names its place") {
  const TemporaryFolder folder;
  const Outcome outcome = shell("langdu fst rules " + folder.write("a.rules", "\nrule: 1 -> ;"));
  CHECK(outcome.status == 1);
  CHECK_CONTAINS(outcome.errors, "a.rules:2:12: expected an expression, but found ';'");
}

}  // namespace
}  // namespace langdu::test
