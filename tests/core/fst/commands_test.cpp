#include "tests/support/check.h"
#include "tests/support/shell.h"
#include "tests/support/temporary_folder.h"

namespace langdu::fst {
namespace {

/// A folder with two small machines: hanzi to syllables, and a sandhi of two third tones.
class Machines {
 public:
  Machines() {
    folder_.write("read.att", "0 0 老 lao3\n0 0 鼠 shu3\n0 0 行 xing2 0.5\n0 0 行 hang2 1.5\n0\n");
    folder_.write("sandhi.att", "0 1 lao3 lao2\n1 2 shu3 shu3\n2\n");
  }

  test::Outcome run(const std::string& line, const std::string& input = "") const {
    return test::shell("cd '" + folder_.path() + "'; f() { langdu fst \"$@\"; }; " + line, input);
  }

  std::string output(const std::string& line, const std::string& input = "") const {
    const test::Outcome outcome = run(line, input);
    CHECK_MESSAGE(outcome.status == 0, outcome.errors);
    return outcome.output;
  }

 private:
  test::TemporaryFolder folder_;
};

TEST_CASE_FIXTURE(Machines, "fst commands join machines by the names of their symbols") {
  CHECK(output("f compose read.att sandhi.att | f best") == "老 鼠\tlao2 shu3\t0\n");
  CHECK(output("f singleton 行 | f compose - read.att | f best --nbest 5") ==
        "行\txing2\t0.5\n行\thang2\t1.5\n");
  CHECK(output("f apply read.att sandhi.att", "老 鼠\n猫\n") == "lao2 shu3\t0\n\tinf\n");
  CHECK(output("f apply read.att --nbest 2", "行\n\n") == "xing2\t0.5\thang2\t1.5\n\t0\n");
  CHECK(output("f invert read.att -o back.att && f apply back.att --beam 1", "hang2\n") ==
        "行\t1.5\n");
}

TEST_CASE_FIXTURE(Machines, "fst commands build and shrink machines") {
  output("f singleton a -o a.att && f singleton b | f scale --by 2 -o b.att");
  CHECK(output("f sum a.att b.att | f power --times 2 | f remove-epsilons | f determinize | "
               "f minimize | f push | f info") ==
        "states\t3\narcs\t4\nacceptor\tyes\nweighted\tyes\nepsilons\tno\ndeterministic\tyes\n"
        "acyclic\tyes\n");
  CHECK(output("f concatenate a.att b.att | f reverse | f trim | f best") == "b a\tb a\t2\n");
  CHECK(output("f closure a.att | f optimize") == "0\t0\ta\ta\n0\n");
  CHECK(output("f closure --positive a.att | f difference - a.att | f best") == "a a\ta a\t0\n");
  CHECK(output("f complement a.att --alphabet 'a b' | f intersect - b.att | f best") ==
        "b\tb\t2\n");
  CHECK(output("f sum a.att b.att | f prune --margin 1 | f best --nbest 2") == "a\ta\t0\n");
  CHECK(output("f project --side output sandhi.att | f best") == "lao2 shu3\tlao2 shu3\t0\n");
}

TEST_CASE_FIXTURE(Machines, "fst commands take each semiring, numeric labels and OpenFst's text") {
  const std::string fork = "0 1 1 0 0.25\n0 1 2 0 0.5\n1\n";
  CHECK(output("f distance", fork) == "0.25\n");
  CHECK(output("f distance --semiring probability --kind from-start", fork) == "0\t1\n1\t0.75\n");
  CHECK(output("f distance --semiring log --kind to-final", fork).starts_with("0\t-0.3259"));
  CHECK(output("f best --numeric --distinct --nbest 2", fork) == "1\t\t0.25\n");
  CHECK_CONTAINS(output("f draw sandhi.att"), "lao3:lao2");
  CHECK(output("f symbols sandhi.att > s; fstcompile --isymbols=s --osymbols=s sandhi.att | "
               "fstinvert | fstprint --isymbols=s --osymbols=s | f best") ==
        "lao2 shu3\tlao3 shu3\t0\n");
}

TEST_CASE_FIXTURE(Machines, "fst commands tell bad data from bad usage") {
  const auto check = [&](const std::string& line, int status, const char* message) {
    const test::Outcome outcome = run(line);
    CHECK_MESSAGE(outcome.status == status, line);
    CHECK_CONTAINS(outcome.errors, message);
  };
  check("echo '0 1 a' > bad.att; f trim bad.att", 1, "bad.att:1:");
  check("f trim missing.att", 1, "missing.att");
  check("f determinize read.att", 1, "two outputs");
  check("f power --times 999999999 read.att", 1, "limit");
  check("f compose read.att sandhi.att --max-states 1", 1, "limit of 1 states");
  check("f compose read.att", 2, "expected at least 2 machines, found 1");
  check("f compose - -", 2, "only one machine");
  check("f apply -", 2, "with -i");
  check("f trim --semiring boolean read.att", 2, "boolean");
}

}  // namespace

}  // namespace langdu::fst
