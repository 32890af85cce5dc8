#include <fmt/core.h>

#include "core/fst/best_path.h"
#include "core/fst/complement.h"
#include "core/fst/determinize.h"
#include "core/fst/join.h"
#include "core/fst/minimize.h"
#include "core/fst/optimize.h"
#include "core/fst/push.h"
#include "core/fst/rational.h"
#include "core/fst/remove_epsilons.h"
#include "core/fst/reverse.h"
#include "tests/core/fst/brute_force.h"
#include "tests/support/check.h"
#include "tests/support/shell.h"
#include "tests/support/temporary_folder.h"

namespace langdu::fst {
namespace {

using test::Dice;
using test::random_fst;
using test::relation_of;

/// Many random machines in one, each behind a label of its own, so that one process tries them all.
template <class W>
Fst<W> bundle(Dice& dice, const test::Shape& shape) {
  std::vector<Fst<W>> terms;
  for (Label key = 10; key < 30; ++key) {
    terms.push_back(concatenate(acceptor<W>(Labels{key}), random_fst<W>(dice, shape)));
  }
  return sum(terms);
}

/// Runs a line of OpenFst's tools on the files a and b.
template <class W>
class Oracle {
 public:
  Oracle(const Fst<W>& a, const Fst<W>& b) {
    folder_.write("a.att", att_text(a));
    folder_.write("b.att", att_text(b));
    run(fmt::format("for m in a b; do fstcompile --arc_type={} $m.att | fstarcsort > $m; done",
                    kIdempotent<W> ? "standard" : "log"));
  }

  Fst<W> operator()(const std::string& line) const {
    return test::parse_fst<W>(run(line + " | fstprint"));
  }

 private:
  std::string run(const std::string& line) const {
    const test::Outcome outcome = test::shell(fmt::format("cd '{}' && {}", folder_.path(), line));
    REQUIRE_MESSAGE(outcome.status == 0, outcome.errors);
    return outcome.output;
  }

  test::TemporaryFolder folder_;
};

TEST_CASE_TEMPLATE("OpenFst agrees on cyclic transducers", W, Tropical, Log) {
  Dice dice(41);
  const test::Shape shape{.states = 4, .arcs = 7, .cyclic = true, .least_cost = 1.5};
  const Fst<W> a = bundle<W>(dice, shape);
  const Fst<W> b = bundle<W>(dice, shape);
  const Oracle<W> openfst(a, b);
  const auto check = [&](const Fst<W>& ours, const std::string& line) {
    INFO(line);
    const test::Relation expected = relation_of(openfst(line + " | fstrmepsilon"), 6);
    CHECK(expected.costs().size() > 20);
    CHECK_SAME(relation_of(remove_epsilons(ours), 6), expected);
  };
  check(a, "cat a");
  check(compose(a, b), "fstcompose a b");
  check(sum(a, b), "fstunion a b");
  check(concatenate(a, b), "fstconcat a b");
  check(closure(a), "fstclosure a");
  check(reverse(a), "fstreverse a");
  check(push_weights(a), "fstpush --push_weights a");
}

TEST_CASE_TEMPLATE("OpenFst agrees on weighted determinization", W, Tropical, Log) {
  Dice dice(42);
  const Fst<W> a = bundle<W>(dice, {.states = 8, .arcs = 24, .acceptor = true});
  const Fst<W> theirs =
      Oracle<W>(a, a)("fstrmepsilon a | fstdeterminize --delta=1e-5 | fstminimize --delta=1e-4");
  const Fst<W> ours = minimize(determinize(a));
  CHECK_SAME(relation_of(ours), relation_of(theirs));
  // Its rounding can keep equivalent states apart.
  CHECK(ours.state_count() <= theirs.state_count());
}

TEST_CASE("OpenFst finds minimal automata of the same size") {
  Dice dice(43);
  const test::Shape shape{
      .states = 9, .arcs = 24, .cyclic = true, .acceptor = true, .weighted = false};
  const auto a = bundle<Tropical>(dice, shape);
  const auto b = bundle<Tropical>(dice, shape);
  const Oracle<Tropical> openfst(a, b);
  const std::string minimal = "fstrmepsilon | fstdeterminize | fstminimize";
  const auto check = [&](const Fst<Tropical>& ours, const std::string& line) {
    INFO(line);
    const Fst<Tropical> theirs = openfst(line + " | " + minimal);
    const Fst<Tropical> optimized = optimize(ours);
    CHECK(theirs.state_count() > 50);
    CHECK(optimized.state_count() == theirs.state_count());
    CHECK(optimized.arc_count() == theirs.arc_count());
    CHECK_SAME(relation_of(optimized, 14), relation_of(theirs, 14));
  };
  check(a, "cat a");
  check(intersect(a, b), "fstintersect a b");
  check(difference(a, b), "cat b | " + minimal + " | fstarcsort | fstdifference a -");
}

TEST_CASE("OpenFst finds best paths of the same costs in a large cyclic machine") {
  Dice dice(44);
  const auto a = random_fst<Tropical>(dice, {.states = 300, .arcs = 1500, .cyclic = true});
  const std::vector<Path> ours = n_best(a, 50);
  const std::vector<Path> theirs =
      n_best(Oracle<Tropical>(a, a)("fstshortestpath --nshortest=50 a"), 99);
  REQUIRE((ours.size() == 50 && theirs.size() == 50));
  for (std::size_t i = 0; i < ours.size(); ++i)
    CHECK(ours[i].cost == doctest::Approx(theirs[i].cost));
}

}  // namespace

}  // namespace langdu::fst
