#include <string>
#include <utility>
#include <vector>

#include "core/fst/best_path.h"
#include "core/fst/join.h"
#include "core/fst/rational.h"
#include "core/text/fields.h"
#include "core/text/text_file.h"
#include "models/recognition/context_dependency.h"
#include "tests/support/check.h"
#include "tests/support/corpora.h"
#include "tests/support/shell.h"
#include "tests/support/temporary_folder.h"

namespace langdu::recognition {
namespace {

using test::shell;

std::string output_of(const std::string& command, std::string_view input = "") {
  const test::Outcome outcome = shell("set -eo pipefail; " + command, input);
  CHECK_MESSAGE(outcome.status == 0, outcome.errors);
  return outcome.output;
}

// The input side of C ∘ phones.
std::string through_context(const std::vector<std::string_view>& names) {
  fst::SymbolTable phones;
  Labels said;
  for (const std::string_view name : names) said.push_back(phones.add(name));
  ContextDependency context(phones);
  const std::vector<fst::Path> paths =
      fst::n_best(fst::compose(fst::materialize(context), fst::acceptor<Weight>(said)), 2);
  REQUIRE(paths.size() == 1);
  std::string text;
  for (const Label triphone : paths[0].input)
    text += TriphoneLabels(phones).name_of(triphone) + " ";
  return text;
}

TEST_CASE("the format triphones equals the format phones composed with C") {
  CHECK(output_of("langdu read -f triphones 你好。") == "sil-n+i2 n-i2+h i2-h+ao3 h-ao3+sil 。\n");

  const std::string text =
      "小老鼠有2个女儿。\n\n啊\n“花儿”，鱼！！恩爱\n我用iPhone打电话，玩儿一会儿\n。\n";
  const TextFile phones{"phones", output_of("langdu read -f phones", text)};
  std::string expected;
  for (const Line& line : lines_of(phones)) {
    std::string triphones;
    std::vector<std::string_view> stretch;
    for (const std::string_view token : split_at_spaces(line.text)) {
      if (static_cast<unsigned char>(token[0]) < 0x80) {
        stretch.push_back(token);
      } else {
        triphones.append(through_context(std::exchange(stretch, {}))).append(token).append(" ");
      }
    }
    expected.append(trim(triphones + through_context(stretch))).append("\n");
  }
  CHECK(output_of("langdu read -f triphones", text) == expected);
}

TEST_CASE("decode inverts each of the front end's formats, a line for a line, with no options") {
  const std::string text = "你好，我想去北京玩儿。\n\n他不是一个好学生\n今天天气很好！\n";
  CHECK(output_of("for format in pinyin spoken phones ipa; do langdu read -f $format <<'EOF'\n" +
                  text + "EOF\ndone | langdu decode") == text + text + text + text);
}

TEST_CASE("decode takes toneless pinyin and lattices, and prints words, ranks and lattices") {
  CHECK(output_of("langdu decode -f words 'wo ai beijing'") == "我 爱 北京\n");
  const std::string ranked = output_of("langdu decode --nbest 3 --staged 'ta1 lai2 le5'");
  CHECK(split(ranked, '\t').size() == 6);
  CHECK_CONTAINS(ranked, "\t她来了");
  CHECK(output_of("langdu decode",
                  "0 1 b 0.9\n0 1 p 0.5\n1 2 ei3\n2 3 j\n3 4 ing1\n4\n\n\n0 1 hao3 hao3\n1") ==
        "北京\n好\n");
  CHECK_CONTAINS(output_of("langdu decode -f lattice 'bei3 jing1' | langdu fst best"),
                 "北京\t北京");
}

TEST_CASE("decode names what is wrong, after it has answered the lines before") {
  const test::Outcome outcome = shell("langdu decode", "ni3 hao3\nni3 hoa3\n");
  CHECK(outcome.status == 1);
  CHECK(outcome.output == "你好\n");
  CHECK_CONTAINS(outcome.errors, "standard input:2: 'hoa3' is not a Mandarin syllable");
  CHECK(shell("langdu decode --nbest 2 -f lattice a1").status == 2);
  CHECK(shell("langdu decode --word-model /nonexistent a1").status == 1);
}

TEST_CASE(
    "a word model learns the user's words, keeps the dictionary's, and leaves out the tests") {
  const test::TemporaryFolder folder;
  folder.write("text.tsv",
               "1\t请把期中成绩发给张蔚然。\n2\t期中到了，他们实验失败\n3\t张蔚然说期中很难\n");
  folder.write("held.txt", "他们实验失败。\n");
  const std::string train = "cd " + folder.path() + "; langdu train word-model text.tsv ";
  CHECK(output_of(train + "-o a; langdu decode --word-model a 'qi1 zhong1' 'zhang1 wei4 ran2' " +
                  "'wo3 xi3 huan5 xiong2 mao1'") == "期中\n张蔚然\n我喜欢熊猫\n");
  CHECK(output_of(train + "-o b; cmp a b").empty());
  output_of(train + "--leave-out held.txt -o c");
  CHECK(test::contains(read_bytes(folder / "a"), "失败"));
  CHECK_FALSE(test::contains(read_bytes(folder / "c"), "失败"));

  const test::Outcome english = shell("langdu train word-model - -o " + folder / "d", "hello\n");
  CHECK(english.status == 1);
  CHECK_CONTAINS(english.errors, "has no Chinese");
}

TEST_CASE("phone models that are trained on simulated speech decode other simulated speech") {
  const test::TemporaryFolder folder;
  folder.write("said", "wo3 men5 qu4 bei3 jing1\nta1 shi4 lao3 shi1\n");
  CHECK(output_of("cd " + folder.path() + R"(
      for i in $(seq 100); do cat said; done | langdu simulate | langdu train phone-models - -o models
      langdu simulate --seed 2 -i said | langdu decode --phone-models models)") ==
        "我们去北京\n他是老师\n");
}

TEST_CASE("eval decoding counts the edits between hanzi") {
  const test::TemporaryFolder folder;
  folder.write("reference.tsv", "a\t她来了，\tta1 lai2 le5\nb\t花儿\thuar1\n");
  folder.write("output", "他来了。\n花\n");
  const std::string report =
      output_of("cd " + folder.path() + "; langdu eval decoding reference.tsv --system output");
  CHECK_CONTAINS(report, "60.00%");
  CHECK_CONTAINS(report, "missing hanzi");
}

TEST_CASE("at least 90% of the hanzi of AISHELL-3's test set are right") {
  const std::optional<std::string> path = test::corpus("open/aishell3/test.tsv");
  if (!path) return;
  const std::string report =
      output_of("awk 'NR % 8 == 0' '" + *path + "' | langdu eval decoding - | sed -n 3p");
  const std::string_view share = split_at_spaces(report).back();
  CHECK(parse_real(share.substr(0, share.find('%')), {"report"}) >= 90);
}

}  // namespace
}  // namespace langdu::recognition
