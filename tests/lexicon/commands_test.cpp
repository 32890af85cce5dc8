#include "tests/lexicon/small_lexicon.h"
#include "tests/support/check.h"

namespace langdu {
namespace {

test::Outcome lexicon_command(const test::SmallLexicon& small, const std::string& arguments,
                              std::string_view input = "") {
  return test::shell("langdu lexicon " + arguments + " --lexicon '" + small.path + "'", input);
}

TEST_CASE("lexicon lookup shows readings with their sources, and fails for what it lacks") {
  const test::SmallLexicon small;
  const test::Outcome found = lexicon_command(small, "lookup 銀行 Read");
  CHECK(found.output ==
        "銀行  tag n, count 700, standing headword, script traditional for 银行\n"
        "  yin2 hang2  cn 100.0%  cedict\n"
        "Read  English\n  R IY1 D\n  R EH1 D\n");
  const test::Outcome missing = lexicon_command(small, "lookup 朗读");
  CHECK(missing.status == 1);
  CHECK_CONTAINS(missing.errors, "not in the lexicon: 朗读");
}

TEST_CASE("lexicon add and remove edit one word") {
  const test::SmallLexicon small;
  CHECK(lexicon_command(small, "add 朗读 lǎng dú --tag v --count 12").status == 0);
  CHECK(lexicon_command(small, "export --source user")
            .output.ends_with("source\n朗读\tlang3 du2\tv\t12\t\t\t1\t\t\tuser\n"));
  CHECK(lexicon_command(small, "add 朗读 lang3").status == 1);
  CHECK_CONTAINS(lexicon_command(small, "remove 朗读 lang2 du2").errors, "has no reading");
  CHECK(lexicon_command(small, "remove 朗读").output == "朗读  removed\n");
  CHECK(lexicon_command(small, "remove 朗读").status == 1);
}

TEST_CASE("what lexicon export writes, lexicon import reads") {
  const test::SmallLexicon small;
  REQUIRE(lexicon_command(small, "remove 东西 dong1 xi1").status == 0);
  const std::string exported = lexicon_command(small, "export").output;
  CHECK_CONTAINS(exported, "垃圾\tle4 se4\t\t\ttw");
  const std::string copy = small.folder / "copy.sqlite";
  REQUIRE(test::shell("langdu lexicon import - -o '" + copy + "'", exported).status == 0);
  CHECK(test::shell("langdu lexicon export -l '" + copy + "'").output == exported);
  REQUIRE(lexicon_command(small, "import -", exported).status == 0);
  CHECK(lexicon_command(small, "export").output == exported);
  CHECK_CONTAINS(lexicon_command(small, "export --settled").output, "銀行\tyin2 hang2\tn\t700");
}

TEST_CASE("lexicon import changes nothing if any of its lists is bad") {
  const test::SmallLexicon small;
  const std::string good = small.folder.write("good.tsv", "朗读\tlang3 du2\n");
  const std::string bad = small.folder.write("bad.tsv", "默读\tmo4 du2\n重读\tchong2\n");
  const test::Outcome outcome = lexicon_command(small, "import '" + good + "' '" + bad + "'");
  CHECK(outcome.status == 1);
  CHECK_CONTAINS(outcome.errors, "bad.tsv:2:");
  CHECK(small.readings(U"朗读").empty());
  CHECK(lexicon_command(small, "import").status == 2);
}

TEST_CASE("lexicon vote undoes sandhi and accent, and keeps only disputed words") {
  const test::SmallLexicon small;
  REQUIRE(small.readings(U"对不起") == "dui4 bu5 qi3");
  const test::Outcome outcome = lexicon_command(small, "vote -",
                                                "1\t银行花儿\tying2 hang2 huar1\n"
                                                "2\t对不起你\tdui4 bu4 qi2 ni3\n"
                                                "3\t东西，东西\tdong1 xi5 dong1 xi5\n"
                                                "4\t东西\tdong1\n");
  // One vote of 1 + 2.2, and two of 2 + 2.2.
  CHECK(outcome.output.ends_with("weight\n东西\tdong1 xi5\t0.476\n对不起\tdui4 bu4 qi3\t0.312\n"));
}

}  // namespace
}  // namespace langdu
