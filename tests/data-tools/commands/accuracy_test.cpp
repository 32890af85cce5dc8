// Keeps the figures of docs/evaluation.md from slipping.

#include <fmt/core.h>

#include "core/text/fields.h"
#include "core/text/text_file.h"
#include "tests/support/check.h"
#include "tests/support/corpora.h"
#include "tests/support/shell.h"
#include "tests/support/temporary_folder.h"

namespace langdu::test {
namespace {

double f1_of(std::string_view measure, const std::string& path, std::string_view options = "") {
  const Outcome outcome = shell(fmt::format(
      R"(langdu eval {} '{}' {} --format json | python3 -c 'import json,sys; print(json.load(sys.stdin)["scores"][0]["f1"], end="")')",
      measure, path, options));
  REQUIRE_MESSAGE(outcome.status == 0, outcome.errors);
  return 100 * parse_real(outcome.output, {path});
}

TEST_CASE("the default model segments every standard well") {
  const std::pair<const char*, double> floors[] = {{"open/gsd/simplified-dev.conllu", 84},
                                                   {"measure-only/sighan/pku.txt", 89.8},
                                                   {"measure-only/sighan/msr.txt", 87.7},
                                                   {"measure-only/sighan/as.txt", 87.5},
                                                   {"measure-only/sighan/cityu.txt", 88}};
  for (const auto& floor : floors) {
    const auto path = corpus(floor.first);
    if (!path) return;
    CHECK_MESSAGE(f1_of("segmentation", *path) >= floor.second, *path);
  }
}

TEST_CASE("personal names are found") {
  if (const auto path = corpus("measure-only/names.bio")) CHECK(f1_of("names", *path) >= 83);
}

TEST_CASE("a standard trained on GSD segments its development set") {
  const auto training = corpus("open/gsd/simplified-train.conllu");
  if (!training) return;
  const auto development = corpus("open/gsd/simplified-dev.conllu");
  if (!development) return;
  const TemporaryFolder folder;
  REQUIRE(
      shell(fmt::format("langdu train segmenter '{}' -o {}", *training, folder / "gsd")).status ==
      0);
  CHECK(f1_of("segmentation", *development, "--standard " + folder / "gsd") >= 95);
}

// The expected text must appear in the output, with syllables whole and punctuation left out.
std::string comparable(std::string_view format, std::string_view text) {
  if (format == "normalized") return std::string(trim(text));
  std::string syllables = " ";
  for (const std::string_view token : split_at_spaces(text)) {
    if (token[0] >= 'a' && token[0] <= 'z') syllables += fmt::format("{} ", token);
  }
  return syllables;
}

TEST_CASE("none of the faults that people report of other front ends") {
  const TextFile cases =
      read_text_file(source_path("tests/data-tools/commands/reported-faults.tsv"));
  for (const Row& row : rows_of(cases, 4)) {
    const std::string_view format = row.fields[1];
    const Outcome outcome = shell(fmt::format("langdu read --format {}", format), row.fields[2]);
    const std::string found =
        comparable(format, outcome.output.substr(0, outcome.output.find('\n')));
    bool matches = false;
    for (const std::string_view expected : split(row.fields[3], '|')) {
      matches |= contains(found, comparable(format, expected));
    }
    CHECK_MESSAGE(matches,
                  fmt::format("{} gave {}, without {}", row.fields[2], found, row.fields[3]));
  }
}

}  // namespace
}  // namespace langdu::test
