#include <fmt/core.h>

#include <algorithm>

#include "core/text/fields.h"
#include "tests/core/learning/toy_language.h"
#include "tests/support/check.h"
#include "tests/support/corpora.h"
#include "tests/support/shell.h"
#include "tests/support/temporary_folder.h"

namespace langdu {
namespace {

/// A folder with the toy language's pairs, and their model.
struct ToyFolder {
  ToyFolder() {
    folder.write("pairs.tsv", test::toy_pairs(500, 1, 3));
    REQUIRE(run("langdu train transducer pairs.tsv -o model").status == 0);
  }

  test::Outcome run(const std::string& line, std::string_view input = "") const {
    return test::shell("cd '" + folder.path() + "' && " + line, input);
  }

  test::TemporaryFolder folder;
};

TEST_CASE_FIXTURE(ToyFolder,
                  "transduce answers each line, whatever its case, accents and symbols") {
  const test::Outcome outcome = run("langdu transduce model", "phoxite\n\nCICÔ\r\nma7ta7\n77\n");
  CHECK(outcome.status == 0);
  CHECK(outcome.output == "F O K S I T\n\nS I K O\nM A T A\n\n");
  CHECK(outcome.errors == "the model has no symbol 7, as in ma7ta7; it is skipped\n");
  CHECK(run("langdu transduce model --inverse", "F O M A T\n").output == "phomate\n");

  const test::Outcome endless = run("langdu transduce model", "ma\n" + std::string(101, 'a'));
  CHECK(endless.status == 1);
  CHECK_CONTAINS(endless.errors, ":2: a word may have 100 symbols");
}

TEST_CASE_FIXTURE(ToyFolder, "ranked outputs share a line with their probabilities") {
  const std::string line = run("langdu transduce model --round-trip --nbest 2 moka").output;
  const std::vector<std::string_view> fields = split(line, '\t');
  REQUIRE(fields.size() == 4);
  CHECK(std::min(fields[0], fields[2]) == "moca");
  CHECK(std::max(fields[0], fields[2]) == "moka");
  CHECK(parse_real(fields[1], {}) > 0.4);
}

TEST_CASE_FIXTURE(ToyFolder, "both learners export to AT&T text, alone or with their inverse") {
  REQUIRE(run("langdu train transducer pairs.tsv -o hidden --learner hidden --states 60").status ==
          0);
  REQUIRE(run("langdu train transducer pairs.tsv -o small --order 2").status == 0);
  for (const std::string model : {"small", "hidden"}) {
    const auto apply = [&](const std::string& options, std::string_view word) {
      return run(fmt::format(
                     "langdu fst transducer {} -o m.att {} && langdu fst apply m.att --nbest 2",
                     model, options),
                 word)
          .output;
    };
    CHECK(apply("", "x i\n").starts_with("K S I\t"));
    CHECK(apply("--inverse", "F O\n").starts_with("p h o\t"));
    CHECK_CONTAINS(apply("--round-trip", "k a\n"), "c a\t");
  }
}

TEST_CASE_FIXTURE(ToyFolder, "outputs are spaced as in training") {
  folder.write("plural.csv", "\xEF\xBB\xBFword,output\r\ncat,cat+s\r\ntac,tac+s\r\nact,act+s\r\n");
  CHECK(run("langdu train transducer plural.csv -o m && langdu transduce m cat").output ==
        "cat+s\n");
  folder.write("spaced.tsv", "ab\ta b\nba\tba\naa\taa\n");
  CHECK_CONTAINS(run("langdu train transducer spaced.tsv -o m").errors, "--split characters");
  CHECK(run("langdu train transducer spaced.tsv -o m --split characters && langdu transduce m ab")
            .output == "a b\n");
}

TEST_CASE_FIXTURE(ToyFolder, "a bad file is refused with its line, and the old model stays") {
  const auto refusal = [&](std::string_view pairs) {
    folder.write("bad.tsv", pairs);
    const test::Outcome outcome = run("langdu train transducer bad.tsv -o model");
    CHECK(outcome.status == 1);
    return outcome.errors;
  };
  CHECK_CONTAINS(refusal("a\tA\nb\n"), "bad.tsv:2");
  CHECK_CONTAINS(refusal("a\tA\nb\tB\tC\n"), "bad.tsv:2: expected a word, a tab and its output");
  CHECK_CONTAINS(refusal("a\tA\nb\tB <eps>\n"), "bad.tsv:2: the symbol <eps> is reserved");
  CHECK_CONTAINS(refusal("a\tA\nb\t" + std::string(101, 'b')), "bad.tsv:2: a side of a pair");
  CHECK_CONTAINS(refusal(""), "no pairs");
  CHECK(run("langdu transduce model ma").output == "M A\n");
  CHECK_CONTAINS(run("langdu transduce pairs.tsv ma").errors, "pairs.tsv:1: this is not a model");
}

TEST_CASE_FIXTURE(ToyFolder, "eval counts words once, and any listed output as right") {
  // One word of two is wrong, by one symbol of the five in the nearest references.
  folder.write("dev.tsv", "ma\tM O\nma\tM A\nto\tT O Z\n");
  const auto scores = [&](const std::string& options) {
    return run("langdu eval transducer model dev.tsv " + options + " | tr -s ' '").output;
  };
  CHECK_CONTAINS(scores(""), "all 2 50.00% 20.00%");
  CHECK_CONTAINS(scores("--errors 5"), "to T O Z T O");
  folder.write("trained.tsv", "to\tT O\n");
  CHECK_CONTAINS(scores("--training trained.tsv"), "unseen 1 0.00% 0.00%");
  CHECK_CONTAINS(scores("--training trained.tsv"), "in training 1 0.00% 0.00%");
}

TEST_CASE_FIXTURE(ToyFolder, "French words that training lacks are at most 13% wrong") {
  const auto spelling = test::corpus("open/spelling");
  if (!spelling) return;
  const std::string french = "'" + *spelling + "/french-";
  const std::string row = run("langdu train transducer " + french + "train.tsv' -o m && " +
                              "langdu eval transducer m " + french + "dev.tsv' | tail -1")
                              .output;
  const std::vector<std::string_view> fields = split_at_spaces(row);
  REQUIRE(fields.size() == 5);
  CHECK(parse_real(fields[3].substr(0, fields[3].size() - 1), {}) <= 13);
}

}  // namespace
}  // namespace langdu
