// What the benchmark reports, and never how fast anything is.
#include "core/text/text_file.h"
#include "tests/support/check.h"
#include "tests/support/shell.h"
#include "tests/support/temporary_folder.h"

namespace langdu::test {
namespace {

constexpr std::string_view kText = "小老鼠在银行门口等了25分钟。\n它很想买好酒。\n";

TEST_CASE("one run takes every measure") {
  const Outcome outcome = shell("langdu bench - --rounds 2", kText);
  REQUIRE_MESSAGE(outcome.status == 0, outcome.errors);
  for (const char* part : {"times ICU words", "\nlangdu ipa ", "Stages of spoken", "\nsegmenter ",
                           "\nsandhi ", "\noutput ", "\nno punctuation ", "\nthird tones ",
                           "\nemoji ", "Two threads", "99th percentile", "MB resident"}) {
    CHECK_CONTAINS(outcome.output, part);
  }
}

TEST_CASE("a measure and a format can be chosen") {
  const Outcome outcome = shell("langdu bench - --only stages --format words", kText);
  CHECK(outcome.output.starts_with("Stages of words"));
  CHECK_FALSE(contains(outcome.output, "sandhi"));
  CHECK_FALSE(contains(outcome.output, "resident"));
  CHECK_CONTAINS(shell("langdu bench - --only latency", "\n").errors, "no text");
}

TEST_CASE("each peer is given the same lines, in whatever encoding the file is") {
  const TemporaryFolder folder;
  const auto run = [&](const std::string& line) {
    return shell("cd " + folder.path() + " && " + line, kText);
  };
  const std::string bench =
      "iconv -f UTF-8 -t GB18030 | langdu bench - --peers . --only throughput --rounds 1";
  const Outcome without = run(bench);
  CHECK(without.status == 1);
  CHECK_CONTAINS(without.errors, "cannot load jieba-rs");

  run("mkdir -p node_modules/@node-rs/jieba");
  const auto logger = [](const std::string& log) {
    return "(line) => require('fs').appendFileSync('" + log + "', line + '\\n')";
  };
  folder.write("node_modules/@node-rs/jieba/dict.js", "");
  folder.write("node_modules/@node-rs/jieba/index.js",
               "exports.Jieba = {withDict: () => ({cut: " + logger("cut") + "})};");
  folder.write("node_modules/pinyin-pro.js", "exports.pinyin = " + logger("pinyin"));
  CHECK_CONTAINS(run(bench).output, "times jieba-rs");
  CHECK(read_bytes(folder / "cut").starts_with(kText));
  CHECK(read_bytes(folder / "pinyin") == read_bytes(folder / "cut"));
}

}  // namespace
}  // namespace langdu::test
