#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "core/text/fields.h"
#include "tests/support/check.h"
#include "tests/support/shell.h"
#include "tests/support/temporary_folder.h"

namespace langdu::test {
namespace {

// No two lines are alike, and 3,000 of them fill several batches.
std::string numbered_lines(std::size_t count) {
  constexpr std::array<const char*, 5> kEnds = {"位行长还没来。", "只小老鼠在银行门口等了一会儿。",
                                                "个GPU，重得很！", "句是안녕。", "条路都很长。\n"};
  std::string text;
  for (std::size_t index = 0; index < count; ++index) {
    text += fmt::format("第{}{}\n", index, kEnds.at(index * index % 7 % kEnds.size()));
  }
  return text;
}

// Returns what one job gives.
Outcome check_same_for_any_jobs(std::string_view options, std::string_view input = "") {
  CAPTURE(options);
  Outcome one = shell(fmt::format("langdu read {}", options), input);
  const Outcome several = shell(fmt::format("langdu read --jobs 3 {}", options), input);
  CHECK(several.status == one.status);
  CHECK(several.errors == one.errors);
  CHECK((several.output == one.output));
  return one;
}

TEST_CASE("several jobs print the same bytes and warnings as one") {
  const TemporaryFolder folder;
  const std::string text = numbered_lines(3000);
  const std::string file = folder.write("a.txt", text);
  const Outcome spoken = check_same_for_any_jobs(fmt::format("-f spoken 你好 -i {0} -i {0}", file));
  CHECK(std::ranges::count(spoken.output, '\n') == 1 + 2 * std::ranges::count(text, '\n'));
  const Outcome table = check_same_for_any_jobs("", "\n" + text);
  CHECK(table.output.starts_with("word "));
  check_same_for_any_jobs("-f words --nbest 50", numbered_lines(60));
  const Outcome warned =
      check_same_for_any_jobs("-f words", text + "안녕\n" + text + "녕\n안\n녕\n안\n녕\n");
  CHECK(std::ranges::count(warned.errors, '\n') == 6);
  CHECK(shell("langdu read --jobs 0 -f words", text).output ==
        shell("langdu read -f words", text).output);
}

TEST_CASE("a voice works with jobs and columns, and says what it leaves out") {
  const Outcome voiced = check_same_for_any_jobs("--voice piper", "안\n" + numbered_lines(2000));
  CHECK_CONTAINS(voiced.errors, "the voice cannot say \"안\"; it is left out");
  CHECK(shell("langdu read --voice paddle -j 2 --column 2", "a|你好\n").output ==
        "a|" + shell("langdu read --voice paddle 你好").output);
  CHECK_CONTAINS(shell("langdu read --voice paddle --report 猫안").errors,
                 "\tomitted\t안 U+C548\t");
}

TEST_CASE("the first error ends the output at its line, whoever meets it") {
  const std::string text = numbered_lines(3000);
  const auto lines = static_cast<std::size_t>(std::ranges::count(text, '\n'));
  const auto check_failure = [&](const std::string& input, const std::string& place) {
    const Outcome outcome = check_same_for_any_jobs("--markup inline -f pinyin", input);
    CHECK(outcome.status == 1);
    CHECK_CONTAINS(outcome.errors, place);
    CHECK(std::ranges::count(outcome.output, '\n') == lines);
  };
  check_failure(text + "{好|xyz}\n\xFF\n" + text, fmt::format("line {}, column 1", lines + 1));
  check_failure(text + "好\xFF\n{好|xyz}\n" + text, fmt::format(":{}: invalid UTF-8", lines + 1));
  const Outcome missing = check_same_for_any_jobs("-f pinyin 你好 -i /no/such/file");
  CHECK(missing.output == "ni3 hao3\n");
}

TEST_CASE("an SSML document of several lines is one job's") {
  std::string documents;
  for (int count = 0; count < 2000; ++count) documents += "<speak>\n银行<break/>\n到了</speak>\n";
  const Outcome outcome =
      check_same_for_any_jobs("--ssml -f normalized", documents + "<speak>\n<p>\n");
  CHECK(outcome.output.starts_with("\n\n银行"));
  CHECK_CONTAINS(outcome.errors, "line 600");
}

TEST_CASE("a pipe gets each answer before it gives the next line") {
  for (const char* options : {"", "--jobs 2", "--jobs 2 --column 1"}) {
    const Outcome outcome = shell(fmt::format(R"(coproc langdu read -f pinyin {}
        for text in 你好 再见; do
          echo $text >&"${{COPROC[1]}}"
          read -r -t 60 answer <&"${{COPROC[0]}}" && echo "$answer"
        done)",
                                              options));
    CHECK(outcome.output == "ni3 hao3\nzai4 jian4\n");
  }
}

TEST_CASE("a closed pipe ends endless input, and a full disk is an error") {
  const char* const line =
      "yes 你好 2>/dev/null | timeout 60 langdu read -j 2 -f pinyin | head -1; exit "
      "${PIPESTATUS[1]}";
  const Outcome quiet = shell(fmt::format("env --default-signal=PIPE bash -c '{}'", line));
  CHECK(quiet.output == "ni3 hao3\n");
  CHECK(quiet.errors.empty());
  const Outcome ignored = shell(fmt::format("trap '' PIPE; {}", line));
  CHECK(ignored.status == 1);
  CHECK_CONTAINS(ignored.errors, "standard output");
  CHECK(shell("langdu read -j 2 -f json >/dev/full", numbered_lines(3000)).status == 1);
}

TEST_CASE("a slow consumer holds the reading back") {
  const TemporaryFolder folder;
  // Its standard input shares its offset with the shell's.
  const Outcome outcome =
      shell(fmt::format("yes 你好 | head -c 20000000 >{0}; exec <{0}; langdu read -j 2 -f pinyin | "
                        "(head -1; sleep 0.3) >/dev/null; wc -c",
                        folder / "big.txt"));
  CHECK(parse_integer(trim(split(outcome.output, '\n').front()), {}) > 19'000'000);
}

TEST_CASE("progress is shown on a terminal, and only there") {
  const TemporaryFolder folder;
  const std::string slowly = fmt::format(
      "for i in 1 2 3 4 5 6; do echo 你好; sleep 0.2; done | langdu read -j 2 -f pinyin >{}",
      folder / "out");
  CHECK(shell(slowly).errors.empty());
  const Outcome seen = shell(fmt::format(
      "python3 -c 'import pty, sys; pty.spawn([\"bash\", \"-c\", sys.argv[1]])' '{}'", slowly));
  CHECK_CONTAINS(seen.output, " lines");
  CHECK(seen.output.ends_with("\r\x1b[K"));
}

TEST_CASE("a stream has one job") {
  CHECK(shell("langdu read --stream --jobs 2 好").status == 2);
  CHECK(shell("langdu read --jobs 1000 好").status == 2);
}

}  // namespace
}  // namespace langdu::test
