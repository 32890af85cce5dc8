#include "core/text/table.h"

#include "core/text/fields.h"
#include "tests/support/check.h"

namespace langdu {
namespace {

TableLayout word_list() {
  return {.columns = {{{"word", "词语"}}, {{"reading", "pinyin", "拼音"}}, {{"count"}, false}}};
}

// The rows, with a bar after each field.
std::string cells(std::string text, const TableLayout& layout = word_list()) {
  const Table table({"t.csv", std::move(text)}, layout);
  std::string shown;
  for (const Row& row : table.rows()) {
    for (const std::string_view field : row.fields) shown.append(field) += '|';
    shown += '\n';
  }
  return shown;
}

TEST_CASE("a message that quotes a zero or an escape stays whole and harmless") {
  const Error error(Place{"t.csv", 2}, std::string("'a\0\x1B' is odd", 12));
  CHECK(std::string(error.what()) == "t.csv:2: 'a\\x00\\x1B' is odd");
}

TEST_CASE("a table gives the same rows however it was saved") {
  for (const char* text : {
           "重庆\tchong2 qing4\t5\n行\txing2\n",
           "重庆,chong2 qing4,5\n行,xing2,",
           "重庆;chong2 qing4;5;;\n;;;;\n行;xing2;;;\n",
           "sep=;\n重庆;chong2 qing4;5\n行;xing2\n",
           "\n 重庆　\t chong2 qing4 \t5 \n\n# a comment, with commas\n行\txing2\t\n\n",
           "\"重庆\", \"chong2 qing4\" ,\"5\"\n\"行\",\"xing2\",\"\"\n",
           "Word,Pinyin,Count\n重庆,chong2 qing4,5\n行,xing2\n",
           "My words,,\n,,\n词语,拼音,count\n重庆,chong2 qing4,5\n行,xing2\n",
           "My words\n重庆\tchong2 qing4\t5\n行\txing2\n",
           "notes;count;reading;word\nnew, rare;5;chong2 qing4;重庆\n;;xing2;行\n",
       }) {
    CHECK_MESSAGE(cells(text) == "重庆|chong2 qing4|5|\n行|xing2||\n", std::string(text));
  }
}

TEST_CASE("quotes protect separators, quotes and line ends") {
  CHECK(cells("\"a,b\",\"say \"\"hi\"\"\"\n\"two\nlines\",x\n") ==
        "a,b|say \"hi\"||\ntwo\nlines|x||\n");
  CHECK_CONTAINS(test::error_of([] { cells("\"two\nlines\",x\n\"open,y\n"); }),
                 "t.csv:3: a field opens with a quote");
}

TEST_CASE("between tabs, commas and loose quotes are text") {
  CHECK(cells("\"\tquote, mark\n\"Hi\", he said\ta, b; c\n") ==
        "\"|quote, mark||\n\"Hi\", he said|a, b; c||\n");
}

TEST_CASE("a row that merely uses a column's name is data") {
  CHECK(cells("word\tW ER1 D\ncat\tK AE1 T\n") == "word|W ER1 D||\ncat|K AE1 T||\n");
  CHECK(cells("cat\tchat\nword\treading\n") == "cat|chat||\nword|reading||\n");
  TableLayout layout = word_list();
  layout.is_data = [](const Row& row) { return row.fields[1].ends_with('3'); };
  CHECK(cells("词语\tci2 yu3\n", layout) == "词语|ci2 yu3||\n");
  CHECK(cells("词语\tsaid as\n好\thao3\n", layout) == "好|hao3||\n");
}

TEST_CASE("spaces separate only where that is allowed and nothing else does") {
  TableLayout layout = word_list();
  layout.spaces_may_separate = true;
  CHECK(cells("云计算 5  n\n1,2 3\n台中 7\n", layout) == "云计算|5|n|\n1,2|3||\n台中|7||\n");
  CHECK(cells("重庆,chong2 qing4\n", layout) == "重庆|chong2 qing4||\n");
}

TEST_CASE("a missing field is named with its line") {
  CHECK(test::error_of([] { cells("a,b\n\nc\n"); }) ==
        "t.csv:3: the reading is missing (fields are separated by commas)");
  CHECK(cells("").empty());
}

TEST_CASE("numbers are whole fields") {
  CHECK(parse_integer("-12", {}) == -12);
  CHECK(parse_real("2.5e1", {}) == 25);
  CHECK(test::error_of([] {
          parse_real("1,5", {"f", 2});
        }) == "f:2: expected a number, found \"1,5\"");
}

}  // namespace
}  // namespace langdu
