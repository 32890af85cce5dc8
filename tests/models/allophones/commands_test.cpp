#include "tests/support/check.h"
#include "tests/support/shell.h"
#include "tests/support/temporary_folder.h"

namespace langdu {
namespace {

TEST_CASE("read gives narrow IPA as text, as variants and in JSON") {
  CHECK(test::shell("langdu read -f ipa 老师的事儿。").output == "lɑʊ˨˩ ʂɻ̩˥ də˩ ʂəɻ˥˩ 。\n");
  CHECK(test::shell("langdu read -f ipa --variants 5 好").output == "0.36\txɑʊ˨˩˦\t1.20\txɑʊ˨˩\n");
  CHECK_CONTAINS(test::shell("langdu read -f json 好").output, "\"ipa\":\"xɑʊ˨˩˦\"");
}

TEST_CASE("punctuation is a pause for the third tone, and an English word is not") {
  CHECK(test::shell("langdu read -f ipa 买，走").output.starts_with("maɪ˨˩˦ "));
  CHECK(test::shell("langdu read -f ipa 买coffee").output.starts_with("maɪ˨˩ "));
}

TEST_CASE("a user's own trees compile into a model") {
  const test::TemporaryFolder folder;
  const test::Outcome outcome = test::shell(
      "cd '" + folder.path() + "' && sed 's/-> ˥$/-> ˦˦/' '" +
      test::source_path("models/allophones/phonetics.trees") +
      "' > my.trees && langdu compile --only allophones --with allophones/phonetics.trees=my.trees "
      "-o my.image && langdu read --model my.image -f ipa 他");
  CHECK_MESSAGE(outcome.output == "tʰä˦˦\n", outcome.errors);
}

}  // namespace

}  // namespace langdu
