#include <fmt/core.h>

#include "core/text/fields.h"
#include "core/text/text_file.h"
#include "tests/support/check.h"
#include "tests/support/shell.h"
#include "tests/support/temporary_folder.h"

namespace langdu::test {
namespace {

constexpr std::string_view kHeader =
    "file\tline\tkind\ttext\treading\trunner_up\tcertainty\tcount\tcontext\n";

TEST_CASE("the report counts unknown characters, and shows where each first stands") {
  const Outcome outcome = shell("langdu read -f words --report", "鼠\n鼠안\t녕\n녕\x1b\n");
  CHECK(outcome.output == shell("langdu read -f words", "鼠\n鼠안\t녕\n녕\x1b\n").output);
  CHECK(outcome.errors == std::string(kHeader) +
                              "standard input\t2\tunknown\t녕 U+B155\t\t\t0.00\t2\t鼠안 【녕】\n"
                              "standard input\t3\tunknown\tU+001B\t\t\t0.00\t1\t녕【 】\n"
                              "standard input\t2\tunknown\t안 U+C548\t\t\t0.00\t1\t鼠【안】 녕\n");
}

TEST_CASE("the least certain readings come first, and a repeated one stands once") {
  const TextFile report{"", shell("langdu read -f spoken --column 2 --report --report-size 2",
                                  "a|银行\nb|长\nc|还\nd|长\ne|行\nf|还\ng|行\n")
                                .errors};
  const std::vector<Row> rows = rows_of(report, 9);
  REQUIRE(rows.size() == 3);
  CHECK(parse_real(rows[1].fields[6], {}) <= parse_real(rows[2].fields[6], {}));
  for (const Row& row : {rows[1], rows[2]}) {
    CHECK(row.fields[2] == "reading");
    CHECK(row.fields[4] != row.fields[5]);
    CHECK(row.fields[7] == "2");
    CHECK(row.fields[8] == fmt::format("【{}】", row.fields[3]));
  }
}

TEST_CASE("a reading that the caller gave is not in doubt") {
  CHECK_CONTAINS(shell("langdu read --report 长").errors, "【长】");
  CHECK(shell("langdu read --report --markup inline '{长|chang2}'").errors == kHeader);
}

TEST_CASE("a finding in a document or a stream has its own line") {
  CHECK_CONTAINS(shell("langdu read --report --ssml", "\n<speak>\n猫\n안</speak>\n").errors,
                 "\t4\tunknown");
  CHECK_CONTAINS(shell("langdu read --report --stream", "猫。\n\n猫。안\n").errors, "\t3\tunknown");
}

TEST_CASE("the report is the same for any number of jobs") {
  const TemporaryFolder folder;
  std::string text;
  for (int index = 0; index < 4000; ++index) {
    text += fmt::format("{}长，{}还得行{}\n", index % 37, index % 11, index % 900 == 0 ? "안" : "");
  }
  const auto report = [&](int jobs) {
    shell(fmt::format("langdu read -f words -j {} --report-size 30 --report-to {}", jobs,
                      folder / "r.tsv"),
          text);
    return read_bytes(folder / "r.tsv");
  };
  const std::string by_one = report(1);
  CHECK(split(by_one, '\n').size() == 33);
  CHECK(report(4) == by_one);
}

TEST_CASE("a report that cannot be written is refused before the reading") {
  const TemporaryFolder folder;
  const std::string corpus = folder.write("corpus.txt", "好\n");
  const Outcome nowhere =
      shell(fmt::format("langdu read -i {} --report-to /no/such/r.tsv", corpus));
  CHECK(nowhere.status == 1);
  CHECK(nowhere.output.empty());
  CHECK(shell(fmt::format("langdu read --report-to {0} <{0}", corpus)).status == 2);
  CHECK(read_bytes(corpus) == "好\n");
}

}  // namespace
}  // namespace langdu::test
