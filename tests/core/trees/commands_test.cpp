#include "core/text/fields.h"
#include "tests/support/check.h"
#include "tests/support/corpora.h"
#include "tests/support/shell.h"
#include "tests/support/temporary_folder.h"

namespace langdu::trees {
namespace {

/// Words in which t is flapped between vowels, x is two sounds and a last e is silent.
class Pairs {
 public:
  Pairs() {
    std::string pairs;
    for (const std::string vowel : {"a", "i", "o", "u"}) {
      for (const std::string onset : {"m", "n", "s", "k", "l"}) {
        const std::string stem = std::string(onset).append(" ").append(vowel);
        pairs.append(stem).append(" t a\t").append(stem).append(" ɾ a\n");
        pairs.append(stem).append(" s t e\t").append(stem).append(" s t\n");
        pairs.append("t ").append(vowel).append(" x\tt ").append(vowel).append(" k s\n");
      }
    }
    folder_.write("pairs.tsv", pairs);
    folder_.write("classes.trees", "langdu trees 1\nexport Vowel = [a i o u];\n");
  }

  test::Outcome run(const std::string& line, const std::string& input = "") const {
    return test::shell("cd '" + folder_.path() + "' && " + line, input);
  }

 private:
  test::TemporaryFolder folder_;
};

TEST_CASE_FIXTURE(Pairs, "trees are learned from unaligned pairs, run and compiled") {
  REQUIRE(run("langdu train trees pairs.tsv --questions classes.trees -o my.trees "
              "--least-probability 0.2")
              .errors == "");
  const std::string words = "k o t a x\ns t e\n";
  const std::string said = "k o ɾ a k+s\t0\ns t\t0\n";
  CHECK(run("langdu fst realize my.trees", words).output == said);
  CHECK(run("langdu fst trees my.trees -o my.att && langdu fst apply my.att", words).output ==
        said);
  CHECK(run("langdu fst realize my.trees", "zh a\n").output == "zh a\t0\n");
  const std::string report = run("langdu fst trees --report my.trees").output;
  CHECK(report.starts_with("symbol\tleaves\tbytes\tstates\tarcs\tseconds\n"));
  CHECK_CONTAINS(report, "\nt\t2\t");
}

TEST_CASE_FIXTURE(Pairs, "two transcriptions are joined by word, each with its nearest variant") {
  const test::Outcome outcome =
      run("printf 'cat\\tk aa t\\ncat\\tx y z\\nlone\\tq\\n' > broad; printf 'cat\\tkʰ aa ʔ\\n' > "
          "narrow; "
          "langdu train trees broad narrow | tee my.trees; langdu fst trees my.trees");
  CHECK_CONTAINS(outcome.output, "tree aa\n  -> aa\n\ntree k\n  -> kʰ\n\ntree t\n  -> ʔ\n0\t");
  CHECK_CONTAINS(outcome.output, "0\t0\taa\taa\n");
}

TEST_CASE_FIXTURE(Pairs, "a tree file includes the trees of another") {
  const std::string files =
      "printf 'langdu trees 1\\ninclude b.trees\\ntree a\\nif _ \"b\"\\n-> 1\\nelse -> 2\\n' > "
      "a.trees; "
      "printf 'langdu trees 1\\ntree b\\nif \"a\" _\\n-> 3 | 4 @1\\nelse -> 5\\n' > b.trees; ";
  CHECK(run(files + "langdu fst realize a.trees --nbest 3", "b a b\n").output ==
        "5 1 3\t0\t5 1 4\t1\n");
  CHECK_CONTAINS(run("echo 'include a.trees' >> b.trees; langdu fst trees a.trees").errors,
                 "b.trees:6: these trees cannot include");
}

TEST_CASE_FIXTURE(Pairs, "bad training data is named") {
  const auto error = [&](const char* pairs) { return run("langdu train trees -", pairs).errors; };
  CHECK_CONTAINS(error("a\tb\nno tab\n"), ":2:");
  CHECK_CONTAINS(error(""), "no pairs");
  CHECK_CONTAINS(error("a<b\tc\n"), "angle bracket");
  CHECK_CONTAINS(error("a\tb c d e\n"), "no pair can be aligned");
  CHECK(run("langdu train trees a b c").status == 2);
}

TEST_CASE("on English words that they have not seen, trees beat the commonest realization") {
  const auto broad = test::corpus("open/phones/english-broad.tsv");
  const auto narrow = test::corpus("open/phones/english-narrow.tsv");
  if (!broad || !narrow) return;
  const test::Outcome outcome =
      test::shell("langdu train trees --folds 3 '" + *broad + "' '" + *narrow + "' --questions '" +
                  test::source_path("data-tools/trees/english-classes.trees") + "'");
  const std::vector<std::string_view> commonest =
      split_at_spaces(split(outcome.output, '\n').at(1));
  const std::vector<std::string_view> learned = split_at_spaces(split(outcome.output, '\n').at(2));
  CHECK(std::stod(std::string(learned.at(2))) > std::stod(std::string(commonest.at(2))) + 3);
}

}  // namespace

}  // namespace langdu::trees
