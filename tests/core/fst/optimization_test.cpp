#include <cmath>

#include "core/fst/determinize.h"
#include "core/fst/minimize.h"
#include "core/fst/optimize.h"
#include "core/fst/properties.h"
#include "core/fst/push.h"
#include "core/fst/rational.h"
#include "core/fst/remove_epsilons.h"
#include "core/fst/reverse.h"
#include "core/fst/shortest_distance.h"
#include "core/fst/trim.h"
#include "tests/core/fst/brute_force.h"
#include "tests/support/check.h"

namespace langdu::fst {
namespace {

using test::Dice;
using test::parse_fst;
using test::random_fst;
using test::relation_of;

bool has_negative_cost(const Fst<Tropical>& fst) {
  for (const StateId state : fst.states()) {
    if (fst.final_weight(state).cost() < 0) return true;
    for (const Arc<Tropical>& arc : fst.arcs(state)) {
      if (arc.weight.cost() < 0) return true;
    }
  }
  return false;
}

TEST_CASE("trimming drops dead ends, unreachable states and arcs of weight zero") {
  const auto fst = parse_fst("0 1 1 1\n0 2 2 2\n3 2 1 1\n0 4 3 3 Infinity\n4\n2\n");
  CHECK(att_text(trim(fst)) == "0\t1\t2\t2\n1\n");
  CHECK(trim(parse_fst("0 1 1 1\n")).state_count() == 0);
}

TEST_CASE_TEMPLATE("optimizations keep any transducer's relation", W, Tropical, Log, Probability) {
  Dice dice(11);
  for (int round = 0; round < 80; ++round) {
    const Fst<W> fst = random_fst<W>(dice, {.cyclic = round % 2 == 0, .least_cost = 1});
    const test::Relation expected = relation_of(fst, 5);
    const Fst<W> without = remove_epsilons(fst);
    CHECK_SAME(relation_of(without, 5), expected);
    CHECK(!has_epsilons(without));
    CHECK(trim(without).state_count() == without.state_count());
    CHECK_SAME(relation_of(trim(fst), 5), expected);
    CHECK_SAME(relation_of(optimize(fst), 5), expected);
    CHECK_SAME(relation_of(push_weights(fst), 5), expected);
  }
}

TEST_CASE_TEMPLATE("after pushing, the paths from each state sum to one", W, Tropical, Log) {
  Dice dice(12);
  for (int round = 0; round < 40; ++round) {
    const Fst<W> fst = push_weights(random_fst<W>(dice, {.cyclic = true, .least_cost = 1.5}));
    const PerState<W> rest = distances_to_final(fst);
    for (const StateId state : fst.states()) {
      if (state != fst.start()) CHECK(nearly_equal(rest[state], W::one()));
    }
  }
}

TEST_CASE("a cycle of epsilons is summed as a geometric series") {
  const auto fst = parse_fst<Probability>("0 1 0 0 0.5\n1 0 0 0 0.5\n1 2 1 1\n2\n");
  const double cost = relation_of(remove_epsilons(fst)).costs().at({"a", "a"});
  CHECK(std::exp(-cost) == doctest::Approx(2.0 / 3));
  CHECK_CONTAINS(test::error_of([] { remove_epsilons(parse_fst<Log>("0 0 0 0\n0\n")); }),
                 "does not converge");
}

TEST_CASE_TEMPLATE("weighted acceptors determinize and minimize", W, Tropical, Log, Probability) {
  Dice dice(13);
  for (int round = 0; round < 100; ++round) {
    const Fst<W> fst =
        random_fst<W>(dice, {.states = 7, .arcs = 18, .acceptor = true, .least_cost = -1});
    const Fst<W> deterministic = determinize(fst);
    const Fst<W> minimal = minimize(deterministic);
    CHECK((is_deterministic(deterministic) && is_deterministic(minimal)));
    CHECK_SAME(relation_of(deterministic), relation_of(fst));
    CHECK_SAME(relation_of(minimal), relation_of(fst));
  }
}

TEST_CASE("minimization finds as few states as Brzozowski's double reversal") {
  Dice dice(14);
  for (int round = 0; round < 200; ++round) {
    const Fst<Tropical> fst = random_fst<Tropical>(
        dice, {.states = 7, .arcs = 16, .cyclic = true, .acceptor = true, .weighted = false});
    const Fst<Tropical> minimal = optimize(fst);
    CHECK_SAME(relation_of(minimal, 8), relation_of(fst, 8));
    // Epsilon removal gives the reversed machine a start state of its own, which may be spare.
    const std::size_t most = determinize(reverse(determinize(reverse(fst)))).state_count();
    CHECK((minimal.state_count() == most || minimal.state_count() + 1 == most));
  }
}

TEST_CASE("minimization merges states whose futures differ by a constant") {
  const auto fst =
      parse_fst("0 1 1 1\n0 2 2 2\n1 3 1 1 5\n1 3 2 2 6\n2 4 1 1\n2 4 2 2 1\n3\n4 2\n");
  const Fst<Tropical> minimal = minimize(fst);
  CHECK(minimal.state_count() == 3);
  CHECK(!has_negative_cost(minimal));
  CHECK_SAME(relation_of(minimal), relation_of(fst));

  // The start merges too, and the cycle's sum has no limit.
  const auto loop = parse_fst<Log>("0 1 1 1 2\n0 3\n1 1 1 1\n1 1\n");
  CHECK(minimize(loop).state_count() == 1);
  CHECK_SAME(relation_of(minimize(loop), 8), relation_of(loop, 8));
}

TEST_CASE_TEMPLATE("a functional transducer becomes sequential", W, Tropical, Log) {
  Dice dice(15);
  const auto draw = [&] {
    Labels labels(dice.below(5));
    for (Label& label : labels) label = dice.below(3);
    return labels;
  };
  for (int round = 0; round < 100; ++round) {
    std::map<std::string, Labels> outputs;
    Fst<W> fst;
    for (int entry = 0; entry < 8; ++entry) {
      const Labels input = draw();
      const Labels& output = outputs.emplace(test::letters_of(input), draw()).first->second;
      fst = sum(std::move(fst), singleton(input, output, W::from_cost(dice.below(5))));
    }
    const Fst<W> sequential = determinize(fst);
    CHECK_SAME(relation_of(sequential), relation_of(fst));
    for (const StateId state : sequential.states()) {
      const Arcs<W> arcs = sequential.arcs(state);
      for (std::size_t i = 1; i < arcs.size(); ++i) CHECK(arcs[i - 1].input < arcs[i].input);
    }
  }
}

TEST_CASE("a cyclic transducer waits with its output until the input decides") {
  const auto fst = closure(sum(singleton<Tropical>(Labels{1, 2}, Labels{4, 2}),
                               singleton<Tropical>(Labels{1, 3}, Labels{5, 3})));
  const Fst<Tropical> sequential = determinize(fst);
  CHECK_SAME(relation_of(sequential, 12), relation_of(fst, 12));
  CHECK(sequential.arcs(sequential.start()).front().output == kEpsilon);
}

TEST_CASE("what cannot be determinized is refused, and still optimized") {
  const auto two_outputs = parse_fst("0 1 1 1\n0 2 1 2\n1\n2\n");
  const auto inserting = parse_fst("0 0 0 1\n0\n");
  const auto weights_drift = parse_fst("0 1 1 1\n0 2 1 1\n1 1 1 1 1\n2 2 1 1 2\n1\n2 3 2 2\n3\n");
  const auto outputs_drift = parse_fst("0 1 1 1\n0 2 1 2\n1 1 1 1\n2 2 1 2\n1\n2 3 2 2\n3\n");
  const auto refusal = [](const Fst<Tropical>& fst) {
    CHECK_SAME(relation_of(optimize(fst), 8), relation_of(fst, 8));
    return test::error_of([&] { determinize(fst, {.states = 100}); });
  };
  CHECK_CONTAINS(refusal(two_outputs), "two outputs for one input");
  CHECK_CONTAINS(refusal(inserting), "two outputs for one input");
  CHECK_CONTAINS(refusal(weights_drift), "determinization passed its limit of 100 states");
  CHECK_CONTAINS(refusal(outputs_drift), "determinization passed its limit of 100 states");
  CHECK_CONTAINS(test::error_of([&] { minimize(weights_drift); }), "determinize or optimize");
}

TEST_CASE("a very long machine does not exhaust the stack") {
  const Fst<Tropical> fst = acceptor<Tropical>(Labels(100'000, 1));
  CHECK(is_acyclic(fst));
  CHECK(optimize(closure(fst)).state_count() == 100'000);
}

}  // namespace

}  // namespace langdu::fst
