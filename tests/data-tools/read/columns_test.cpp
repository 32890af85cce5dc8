#include <fmt/core.h>

#include "tests/support/check.h"
#include "tests/support/shell.h"

namespace langdu::test {
namespace {

Outcome read_rows(std::string_view options, std::string_view rows) {
  return shell(fmt::format("langdu read -f pinyin {}", options), rows);
}

TEST_CASE("one column is read, and the others keep their bytes") {
  CHECK(read_rows("--column 2", " a 1 \t你好\t\"x\" ，２\t\n").output ==
        " a 1 \tni3 hao3\t\"x\" ，２\t\n");
  CHECK(read_rows("--column 3", "a.wav|\"甲|2个\nb.wav|乙\"|\n").output ==
        "a.wav|\"甲|liang3 ge4\nb.wav|乙\"|\n");
  CHECK(read_rows("--column 1", "你好|a\n").output == "ni3 hao3|a\n");
  CHECK(read_rows("--column 2 --separator '|'", "a\tb|你好\n").output == "a\tb|ni3 hao3\n");
}

TEST_CASE("a header names the column, in each file anew") {
  CHECK(read_rows("--column text", "id\t Text \n1\t好\n").output == "id\t Text \n1\thao3\n");
  CHECK(read_rows("--column 2 --header", "编号|文本\n1|好\n").output == "编号|文本\n1|hao3\n");
  CHECK(read_rows("--column 文本 --append", "文本|编号\n好|1\n").output ==
        "文本|编号|pinyin\n好|1|hao3\n");
  CHECK(
      read_rows("--column text -i <(printf 'text|id\\n好|1\\n') -i -", "id,text\n2,猫\n").output ==
      "text|id\nhao3|1\nid,text\n2,mao1\n");
  CHECK_CONTAINS(read_rows("--column txt", "\nid|text\n").errors,
                 ":2: no column is named \"txt\"; the first row has \"id\", \"text\"");
  CHECK_CONTAINS(read_rows("--column a", "a|A\n").errors, "more than one column");
}

TEST_CASE("rows come out as UTF-8 with LF, however they were saved") {
  const std::string rows = "名字|text\n\n甲|小老鼠在银行门口\n||\n";
  const std::string expected = "名字|text\n\n甲|xiao3 lao3 shu3 zai4 yin2 hang2 men2 kou3\n||\n";
  for (const char* saving :
       {"cat", "sed 's/$/\\r/'", "(printf '\\xEF\\xBB\\xBF'; cat)", "head -c -1",
        "iconv -f UTF-8 -t UTF-16", "iconv -f UTF-8 -t GB18030"}) {
    const Outcome outcome =
        shell(fmt::format("{} | langdu read -f pinyin --column text", saving), rows);
    CHECK_MESSAGE(outcome.output == expected, saving);
  }
}

TEST_CASE("quoted fields are read whole and stay quoted") {
  CHECK(read_rows("--column 2", "\"a;b\",\"好,\"\"猫\"\"\",c\n").output ==
        "\"a;b\",\"hao3 , \"\" mao1 \"\"\",c\n");
  CHECK(read_rows("--column 2", "sep=;\na;好,猫\n").output == "sep=;\na;hao3 , mao1\n");
  CHECK(read_rows("--column 2", "a\t\"好\"猫\n").output == "a\t\" hao3 \" mao1\n");
  CHECK(shell("langdu read -f json --column 2", "a,好\n").output.starts_with("a,\"{\"\"text\"\":"));
  CHECK_CONTAINS(read_rows("--column 2", "a,好\nb,\"好\n猫\"\n").errors,
                 ":2: a quote is not closed");
}

TEST_CASE("a row without the column is an error, and one of another width a warning") {
  const Outcome is_short = read_rows("--column 2", "a|好\nb\nc|好\n");
  CHECK(is_short.status == 1);
  CHECK(is_short.output == "a|hao3\n");
  CHECK_CONTAINS(is_short.errors, ":2: there is no column 2: cut at \"|\", the row has 1");
  const Outcome ragged = read_rows("--column 2", "a|好\nb|好|猫\n");
  CHECK(ragged.output == "a|hao3\nb|hao3|猫\n");
  CHECK_CONTAINS(ragged.errors, ":2: this row has 3 columns, and the first has 2");
}

TEST_CASE("a result may not shift the columns") {
  const Outcome outcome = read_rows("--column 2 --nbest 2", "a\t日文章鱼\n");
  CHECK(outcome.status == 1);
  CHECK(outcome.output.empty());
  CHECK_CONTAINS(outcome.errors, ":1: the result holds a tab");
}

TEST_CASE("options that do not go together are bad usage") {
  for (const char* options :
       {"--column 2", "-f words --column 0", "--header", "--append", "-f words --column 1 --stream",
        "-f words --column 1 --separator :"}) {
    CHECK_MESSAGE(shell(fmt::format("langdu read {}", options), "a|好\n").status == 2, options);
  }
}

}  // namespace
}  // namespace langdu::test
