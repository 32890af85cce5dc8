#include "tests/support/check.h"
#include "tests/support/shell.h"

namespace langdu {
namespace {

// Each reference has one deliberate fault, on which langdu must disagree with it.
std::string scored(const std::string& arguments, std::string_view reference) {
  const test::Outcome outcome = test::shell("langdu eval " + arguments + " -", reference);
  return outcome.output + outcome.errors;
}

TEST_CASE("each measure runs langdu itself when given no other system") {
  CHECK_CONTAINS(scored("segmentation", "我们 喜欢 音 乐 。\n"), "75.00%  60.00%  66.67%");
  CHECK_CONTAINS(scored("names", "周恩来/nr 和/c 银行/nr\n"), "100.00%  50.00%");
  CHECK_CONTAINS(scored("spoken", "1\t老鼠#4。\n\tlao2 shu1\n"), "50.00%");
  CHECK_CONTAINS(scored("prosody", "1\t朋#2友#3，再见#4。\n"), "#2 missed");
  CHECK_CONTAINS(scored("polyphones", "有3家银▁行▁\thang2\n银▁行▁\txing2\n"), "50.00%");
  CHECK_CONTAINS(scored("normalization", "2个\t两个\n30个\t三零个\n"), "20.00%");
}

TEST_CASE("the paper's four methods join the judges") {
  const std::string report = scored("agreement", "我们 喜欢 音乐 。\n");
  for (const char* method : {"anti-greedy", " greedy", "dictionary-only", "full"}) {
    CHECK_CONTAINS(report, method);
  }
}

}  // namespace
}  // namespace langdu
