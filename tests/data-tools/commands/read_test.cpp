#include <fmt/core.h>

#include "core/text/fields.h"
#include "core/text/text_file.h"
#include "tests/support/check.h"
#include "tests/support/shell.h"
#include "tests/support/temporary_folder.h"

namespace langdu::test {
namespace {

std::string read_as(std::string_view options, std::string_view input) {
  const Outcome outcome = shell(fmt::format("langdu read {}", options), input);
  CHECK_MESSAGE(outcome.status == 0, outcome.errors);
  return outcome.output;
}

TEST_CASE("the formats have the shapes of the contract") {
  const char* const text = "小老鼠有2个女儿。";
  CHECK_CONTAINS(read_as("--format words", text), "老鼠 有 2 个 女儿 。\n");
  CHECK(read_as("--format normalized", text) == "小老鼠有两个女儿。\n");
  CHECK(read_as("--format pinyin", text) == "xiao3 lao3 shu3 you3 liang3 ge4 nv3 er2 。\n");
  CHECK(read_as("--format pinyin", "一会儿略") == "yi1 hui4 er5 lve4\n");
  CHECK(read_as("--format spoken", "一会儿") == "yi2 huir4\n");
  CHECK(read_as("--format phones", "一会儿") == "i2 h ueir4\n");
  CHECK_CONTAINS(read_as("--format prosody", text), "女儿#4。\n");
  CHECK(read_as("", "银行。") ==
        "word  pos  pinyin      spoken      break  source\n"
        "银行  n    yin2 hang2  yin2 hang2  #4     dictionary\n"
        "。    w                                   punctuation\n");
}

TEST_CASE("JSON ties every word and syllable to its bytes") {
  const Outcome outcome = shell(R"sh(langdu read --format json | python3 -c '
import json
line = json.loads(input())
for word in line["words"]:
    assert line["text"].encode()[word["begin"]:word["end"]].decode() == word["text"]
    spans = [(s["begin"], s["end"], s["pinyin"], s["spoken"]) for s in word["syllables"]]
    print(word["source"], word["morphemes"], spans[:2])')sh",
                                "\"纸老虎 2");
  CHECK_MESSAGE(outcome.output ==
                    "punctuation ['\"'] []\n"
                    "dictionary ['纸', '老虎'] [(1, 4, 'zhi3', 'zhi3'), (4, 7, 'lao3', 'lao2')]\n"
                    "number ['二'] [(11, 12, 'er4', 'er4')]\n",
                outcome.errors);
}

TEST_CASE("every format but the table prints one line for each line") {
  for (const char* format :
       {"words", "normalized", "pinyin", "spoken", "prosody", "phones", "ipa", "json"}) {
    for (const char* ranking : {"", "--nbest 3", "--variants 2"}) {
      const std::string options = fmt::format("--format {} {}", format, ranking);
      CAPTURE(options);
      CHECK(split(read_as(options, "你好\r\n\n  \nhello，😀\n最后"), '\n').size() == 6);
    }
  }
  CHECK(read_as("--format words 你好 '[一,二]' ''", "unread") == "你好\n[ 一 , 二 ]\n\n");
}

TEST_CASE("alternatives come with their costs") {
  const std::string line = read_as("--format words --nbest 2", "日文章鱼");
  const std::vector<std::string_view> fields = split(line, '\t');
  REQUIRE(fields.size() == 4);
  CHECK(fields[1] == "日文 章鱼");
  CHECK(fields[3] == "日 文章 鱼\n");
  CHECK(parse_real(fields[0], {}) < parse_real(fields[2], {}));
  CHECK(shell("langdu lattice 日文章鱼 | langdu fst best - | grep -c 章鱼").output == "1\n");
}

TEST_CASE("the exit status tells bad input from bad usage") {
  CHECK(shell("langdu --version").output.starts_with("langdu "));
  CHECK_CONTAINS(shell("langdu read --help").output, "--format");
  for (const char* usage :
       {"", "recite", "read --format braille 好", "read --nbest 0 好", "read --colour"}) {
    CHECK_MESSAGE(shell(fmt::format("langdu {}", usage)).status == 2, usage);
  }
  for (const char* data : {"read -i /no/such/file", "read --model /no/such/model 好",
                           "read $'\\xff'", "read 好 >/dev/full"}) {
    CHECK_MESSAGE(shell(fmt::format("langdu {}", data)).status == 1, data);
  }
  CHECK_CONTAINS(shell("LANGDU_MODEL=/no/such/model langdu read 好").errors, "/no/such/model");
}

TEST_CASE("a trained standard cuts as its corpus does, and keeps the readings") {
  const TemporaryFolder folder;
  std::string corpus;
  for (int copy = 0; copy < 5; ++copy)
    corpus += "我 在 展览 馆\n曾 志明 去了 图书 馆\n他 吃了 饭\n";
  const std::string standard = folder / "ours.standard";
  REQUIRE(shell(fmt::format("langdu train segmenter {} -o {}", folder.write("ours.txt", corpus),
                            standard))
              .status == 0);
  CHECK(read_as("-f words", "曾志明去了博物馆") == "曾志明 去 了 博物馆\n");
  CHECK(read_as("-f words --standard " + standard, "曾志明去了博物馆") == "曾 志明 去了 博物 馆\n");
  CHECK(read_as("-f pinyin --standard " + standard, "曾志明去了") == "zeng1 zhi4 ming2 qu4 le5\n");
  CHECK_CONTAINS(read_as("-f words --nbest 2 --standard " + standard, "图书馆"), "\t图书 馆\t");

  const std::string whole = read_bytes(standard);
  const auto refusal = [&](const std::string& text) {
    return shell("langdu read 好 --standard " + folder.write("bad", text)).errors;
  };
  CHECK_CONTAINS(refusal(whole.substr(0, whole.find('\n', 100) + 1)), "cut off");
  CHECK_CONTAINS(refusal("langdu-standard\t2\t0\n"), "format 2");
  CHECK_CONTAINS(refusal(corpus), "bad:1: this is not a standard");
  CHECK_CONTAINS(shell("langdu train segmenter - -o " + standard, "没有空格\n").errors,
                 "no sentence has spaces");
}

TEST_CASE("the benchmark reports each contender") {
  const Outcome outcome = shell("langdu bench - --rounds 1 --format words", "小老鼠在银行门口。\n");
  CHECK_CONTAINS(outcome.output, "\nICU words ");
  CHECK_CONTAINS(outcome.output, "\nlangdu words ");
  CHECK_CONTAINS(outcome.output, "MB resident");
}

}  // namespace
}  // namespace langdu::test
