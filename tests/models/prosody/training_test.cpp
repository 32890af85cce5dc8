#include <string>

#include "tests/support/check.h"
#include "tests/support/corpora.h"
#include "tests/support/shell.h"
#include "tests/support/temporary_folder.h"

namespace langdu::test {
namespace {

/// A style that no speaker has: a phrase ends before each 的.
std::string odd_corpus() {
  std::string text;
  for (const char* owner : {"老师", "学生", "医生", "朋友", "警察", "司机"}) {
    for (const char* thing : {"衣服", "手机", "汽车", "房间", "问题"}) {
      text += std::string("000001\t") + owner + "#2的" + thing + "#1消失#4。\r\n\tlao3 shi1\r\n";
    }
  }
  return text;
}

/// The score in this column of the table's row that has `key`.
double score_in(const std::string& command, const std::string& key, int column) {
  const Outcome outcome =
      shell(command + " | awk '/" + key + "/ { print $" + std::to_string(column) + " + 0; exit }'");
  REQUIRE_MESSAGE(!outcome.output.empty(), outcome.errors);
  return std::stod(outcome.output);
}

constexpr int kF1Column = 7;

}  // namespace

TEST_CASE("a corpus in Baker's format trains trees that compile into a model") {
  const TemporaryFolder folder;
  folder.write("odd.txt", odd_corpus());
  const Outcome outcome = shell(
      "cd " + folder.path() +
      " && langdu train prosody odd.txt -o my.trees && langdu train prosody odd.txt -o again.trees"
      " && cmp my.trees again.trees"
      " && langdu compile --only prosody --with prosody/breaks.trees=my.trees -o my.image"
      " && langdu read --model my.image --format prosody 邻居的玩具消失。");
  CHECK(outcome.errors == "");
  CHECK(outcome.output == "邻居#2的玩具#1消失#4。\n");
}

TEST_CASE("cross-validation scores each sentence with trees that have not seen it") {
  const TemporaryFolder folder;
  std::string halves;
  for (const char* line : {"老师#1喜欢#2音乐#1节目#4\n", "老师#2喜欢#1音乐#1节目#4\n"}) {
    for (int copy = 0; copy < 40; ++copy) halves += line;
  }
  const std::string train = "langdu train prosody --folds 2 ";
  CHECK(score_in(train + folder.write("halves.txt", halves), "#2", kF1Column) == 0);
  CHECK(score_in(train + folder.write("odd.txt", odd_corpus()), "#2", kF1Column) == 100);
}

TEST_CASE("pauses teach the phrases, and commas the intonation phrases") {
  const TemporaryFolder folder;
  std::string pauses;
  std::string phrases;
  for (int copy = 0; copy < 60; ++copy) {
    pauses +=
        "a\t今天学校周围交通非常拥挤\t"
        "jin1 tian1 xue2 xiao4 zhou1 wei2 jiao1 tong1 fei1 chang2 yong1 ji3\t"
        "in1 ian1 ve2 iao4 sp ou1 uei2 iao1 ong1 ei1 ang2 sp iong1 i3\n";
    phrases += "今天学校，周围交通非常拥挤，\n";
  }
  folder.write("pauses.tsv", pauses);
  folder.write("phrases.txt", phrases);
  folder.write("marked.txt", "今天#1学校#4\n");
  const Outcome outcome =
      shell("cd " + folder.path() +
            " && langdu train prosody marked.txt --pauses pauses.tsv --phrases phrases.txt"
            " --speech-weight 1 -o my.trees"
            " && langdu compile --only prosody --with prosody/breaks.trees=my.trees -o my.image"
            " && langdu read --model my.image --format prosody 今天学校周围交通非常拥挤");
  CHECK(outcome.output == "今天#1学校#3周围#1交通#1非常#2拥挤#4\n");
}

TEST_CASE("training says what is wrong with its input, and writes nothing") {
  const TemporaryFolder folder;
  const auto train = [&](std::string_view corpus, const std::string& options) {
    folder.write("corpus.txt", corpus);
    return shell("cd " + folder.path() + " && langdu train prosody corpus.txt " + options);
  };
  const Outcome unmarked = train("没有标记。\n", "-o my.trees");
  CHECK(unmarked.status == 1);
  CHECK_CONTAINS(unmarked.errors, "corpus.txt: has no break marks");
  CHECK_CONTAINS(train("你好#4。\n", "-o my.trees").errors, "no sentence has two words");
  CHECK_CONTAINS(train("老师#1唱歌#4\n", "--folds 5").errors, "too few for 5 folds");
  CHECK(train("老师#1唱歌#4\n", "").status == 2);
  CHECK(shell("ls " + folder.path()).output == "corpus.txt\n");
  CHECK_CONTAINS(train("老师#1唱歌#4\n没有标记\n", "-o my.trees").errors, "left out 1 ");
}

TEST_CASE("the shipped model keeps its scores on Baker") {
  const std::optional<std::string> baker = corpus("measure-only/baker.txt");
  if (!baker) return;
  const std::string prosody = "langdu eval prosody '" + *baker + "'";
  CHECK(score_in(prosody, "#1", kF1Column) >= 90.5);
  CHECK(score_in(prosody, "#2", kF1Column) >= 62);
}

}  // namespace langdu::test
