#include "core/text/fields.h"
#include "core/text/text_file.h"
#include "tests/support/check.h"
#include "tests/support/shell.h"
#include "tests/support/temporary_folder.h"

namespace langdu {
namespace {

TEST_CASE("the full model reads each row of cases.tsv as expected") {
  const TextFile file = read_text_file(test::source_path("tests/models/readings/cases.tsv"));
  const std::vector<Row> rows = rows_of(file, 3);
  std::size_t checked = 0;
  for (const std::string options : {"pinyin", "spoken", "pinyin --region tw"}) {
    std::string input;
    for (const Row& row : rows) input.append(row.fields[1]).push_back('\n');
    const std::string output = test::shell("langdu read --format " + options, input).output;
    const std::vector<std::string_view> lines = split(output, '\n');
    REQUIRE(lines.size() == rows.size() + 1);
    for (std::size_t index = 0; index < rows.size(); ++index) {
      if (rows[index].fields[0] != options) continue;
      CHECK_CONTAINS(" " + std::string(lines[index]) + " ",
                     " " + std::string(rows[index].fields[2]) + " ");
      ++checked;
    }
  }
  CHECK(checked == rows.size());
}

TEST_CASE("weights trained on a user's sentences change those readings and keep the others") {
  const test::TemporaryFolder folder;
  folder.write("mine.tsv",
               "甲板▁长▁了。\tzhang3\n甲板▁长▁吗？\tzhang3\n他的甲板▁长▁，很好。\tzhang3\n");
  const auto run = [&](const std::string& line) {
    return test::shell("cd '" + folder.path() + "' && " + line);
  };
  REQUIRE(
      run("langdu train polyphones mine.tsv -o a.tsv && langdu train polyphones mine.tsv -o b.tsv")
          .status == 0);
  CHECK((read_bytes(folder / "a.tsv") == read_bytes(folder / "b.tsv")));
  REQUIRE(run("langdu compile --only readings --with readings/polyphones.tsv=a.tsv -o my.image")
              .status == 0);
  const std::string read = "langdu read --format pinyin 甲板长吗，请还钱";
  CHECK_CONTAINS(run(read).output, "ban3 chang2");
  CHECK(run(read + " --model my.image").output == "jia3 ban3 zhang3 ma5 ， qing3 huan2 qian2\n");
}

TEST_CASE("cross-validation does not learn from the sentence that it scores") {
  // Each has a reading that nothing else teaches.
  const test::Outcome outcome = test::shell("langdu train polyphones - --folds 2 --verbose",
                                            "▁猫▁来了\tgou3\n▁鱼▁来了\tniao3\n");
  CHECK_CONTAINS(outcome.output, "1\tgou3\tmao1\t猫/dictionary\t▁猫▁来了\n");
  CHECK_CONTAINS(outcome.output, "0.00% right: 0 of 2");
}

// The weights that one option's file teaches on its own.
std::string learned_from(const std::string& option, const std::string& file) {
  const test::Outcome outcome =
      test::shell("langdu train polyphones --from-scratch -o - " + option + " -", file);
  REQUIRE_MESSAGE(outcome.status == 0, outcome.errors);
  return outcome.output;
}

TEST_CASE("a second tone that sandhi may have made teaches neither reading") {
  const auto heard = [](const std::string& row) {
    return learned_from("--transcripts", row + "\n2\t打他\tda3 ta1\n");
  };
  CHECK_FALSE(test::contains(heard("1\t打给他\tda2 gei3 ta1"), "打\tda2"));
  CHECK_CONTAINS(heard("1\t两打花\tliang3 da2 hua1"), "打\tda2");
}

TEST_CASE("a set of contexts labels every ~, but disputes no word that it spells by chance") {
  const std::string weights =
      learned_from("--examples", "@verb\t~了~\n@verb\t请~\n教\tjiao1\t@verb\n教\tjiao4\t~的\n");
  CHECK_CONTAINS(weights, "教\tjiao1\ttwo-after\t了+教=-");
  CHECK_CONTAINS(weights, "教\tjiao1\ttwo-before\t教+了=-");
  CHECK_FALSE(test::contains(weights, "请+教"));
  CHECK_CONTAINS(learned_from("--examples", "教\tjiao1\t请~\n"), "请+教");
}

TEST_CASE("a sentence among the examples teaches each reading that it gives") {
  const std::string weights = learned_from("--examples", "我得dei3还huan2100元 他得de2了奖\n");
  CHECK_CONTAINS(weights, "得\tdei3\tbefore\t我=-");
  CHECK_CONTAINS(weights, "得\tde2\tafter\t了=-");
  CHECK_CONTAINS(weights, "还\thuan2\tafter\tNUMBER=-");
}

TEST_CASE("a word that shares its ends with an example's has its own reading learned too") {
  CHECK_CONTAINS(learned_from("--examples", "种\tzhong4\t~一~\n"), "种\tzhong3\tafter\t种=-");
}

TEST_CASE("train polyphones refuses bad usage and bad examples") {
  CHECK(test::shell("langdu train polyphones -o /dev/null").status == 2);
  const test::Outcome outcome = test::shell("langdu train polyphones --examples - -o /dev/null",
                                            "长\tchang2\t很~\n长\tzhang3\t长大\n");
  CHECK(outcome.status == 1);
  CHECK_CONTAINS(outcome.errors, ":2: expected ~");
  const auto refusal = [](const char* row) {
    return test::shell("langdu train polyphones --examples - -o /dev/null", row).errors;
  };
  CHECK_CONTAINS(refusal("数\tshu3\t@verb\n"), ":1: no earlier row defines @verb");
  CHECK_CONTAINS(refusal("数\tshu3\n"), ":1: expected hanzi, a reading and contexts");
  CHECK_CONTAINS(refusal("我得走了。\n"), ":1: expected a reading after some hanzi");
  CHECK_CONTAINS(refusal("我得dei\n"), ":1: expected a tone");
}

}  // namespace
}  // namespace langdu
