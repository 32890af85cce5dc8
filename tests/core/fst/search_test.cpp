#include <algorithm>
#include <cmath>

#include "core/fst/join.h"
#include "core/fst/prune.h"
#include "core/fst/rational.h"
#include "core/fst/search.h"
#include "core/fst/shortest_distance.h"
#include "tests/core/fst/brute_force.h"
#include "tests/support/check.h"

namespace langdu::fst {
namespace {

using test::Dice;
using test::parse_fst;
using test::random_fst;
using test::relation_of;

void collect_costs(const Fst<Tropical>& fst, StateId state, double cost, std::vector<double>& all) {
  if (fst.is_final(state)) all.push_back(cost + fst.final_weight(state).cost());
  for (const Arc<Tropical>& arc : fst.arcs(state)) {
    collect_costs(fst, arc.next, cost + arc.weight.cost(), all);
  }
}

std::vector<double> sorted_path_costs(const Fst<Tropical>& fst) {
  std::vector<double> costs;
  if (fst.has_start()) collect_costs(fst, fst.start(), 0, costs);
  std::sort(costs.begin(), costs.end());
  return costs;
}

double cost_of(const std::optional<Path>& path) { return path ? path->cost : 1e9; }

TEST_CASE_TEMPLATE("the total weight is the sum over all paths", W, Tropical, Log, Probability) {
  Dice dice(21);
  for (int round = 0; round < 100; ++round) {
    const Fst<W> fst = random_fst<W>(dice, {.least_cost = -1});
    W expected = W::zero();
    for (const double cost : sorted_path_costs(convert<Tropical>(fst))) {
      expected = expected + W::from_cost(cost);
    }
    const PerState<W> distances = distances_from_start(fst);
    W forward = W::zero();
    for (const StateId state : fst.states()) {
      forward = forward + distances[state] * fst.final_weight(state);
    }
    CHECK(nearly_equal(total_weight(fst), expected));
    CHECK(nearly_equal(forward, expected));
  }
}

TEST_CASE("best paths are the cheapest of all paths, with negative costs too") {
  Dice dice(22);
  for (int round = 0; round < 150; ++round) {
    const auto fst = random_fst<Tropical>(dice, {.states = 6, .arcs = 16, .least_cost = -1});
    const std::vector<double> costs = sorted_path_costs(fst);
    const std::vector<Path> paths = n_best(fst, 7);
    REQUIRE(paths.size() == std::min<std::size_t>(7, costs.size()));
    for (std::size_t i = 0; i < paths.size(); ++i)
      CHECK(paths[i].cost == doctest::Approx(costs[i]));
    const std::optional<Path> best = best_path(fst);
    REQUIRE(best.has_value() == !costs.empty());
    if (!best) continue;
    const test::Relation::Pair pair = {test::letters_of(best->input),
                                       test::letters_of(best->output)};
    CHECK(best->cost == doctest::Approx(costs.front()));
    CHECK(best->cost == doctest::Approx(relation_of(fst).costs().at(pair)));
  }
}

TEST_CASE("distinct best paths are the cheapest outputs") {
  Dice dice(23);
  for (int round = 0; round < 150; ++round) {
    const auto fst =
        random_fst<Tropical>(dice, {.states = 6, .arcs = 18, .acceptor = true, .least_cost = -1});
    auto remaining = relation_of(fst).costs();
    const std::size_t expected_count = std::min<std::size_t>(4, remaining.size());
    const std::vector<Path> paths = n_best(fst, 4, Distinct::kOutputs);
    CHECK(paths.size() == expected_count);
    for (const Path& path : paths) {
      const std::string text = test::letters_of(path.output);
      CHECK(path.cost == doctest::Approx(remaining.at({text, text})));
      remaining.erase({text, text});
      for (const auto& other : remaining) CHECK(other.second > path.cost - 1e-5);
    }
  }
}

TEST_CASE("free cycles give endless paths but no endless search") {
  const auto fst = parse_fst("0 1 1 1 1\n1\n0 0 0 0\n");
  CHECK(n_best(fst, 5).size() == 5);
  CHECK(n_best(fst, 5, Distinct::kOutputs).size() == 1);
  // In floats these add up to slightly less than nothing.
  CHECK(cost_of(best_path(parse_fst("0 1 1 1 0.1\n1 2 1 1 0.2\n2 0 1 1 -0.3\n0 4\n"))) == 4);
}

TEST_CASE("a negative cycle is an error only where a path can use it") {
  const auto fst = parse_fst("0 1 1 1 1\n1 0 1 1 -2\n1\n");
  View<Tropical> view(fst);
  CHECK_CONTAINS(test::error_of([&] { best_path(fst); }), "cycle of negative cost");
  CHECK_CONTAINS(test::error_of([&] { n_best(fst, 2); }), "cycle of negative cost");
  CHECK_CONTAINS(test::error_of([&] { beam_search(view, {}); }), "cycle of negative cost");
  CHECK_CONTAINS(test::error_of([&] { best_first_search(view); }), "negative cost");
  CHECK(cost_of(best_path(parse_fst("0 1 1 1 3\n1\n2 2 1 1 -1\n2 1 1 1\n0 3 1 1\n3 3 1 1 -1\n"))) ==
        3);
}

TEST_CASE("searches over a lazy join find the best path of the whole composition") {
  Dice dice(24);
  for (int round = 0; round < 200; ++round) {
    const bool cyclic = round % 2 == 0;
    const test::Shape shape{.arcs = 14, .cyclic = cyclic, .least_cost = cyclic ? 0.0 : -1.0};
    const auto a = random_fst<Tropical>(dice, shape);
    const auto b = random_fst<Tropical>(dice, shape);
    View<Tropical> left(a), right(b);
    Join<Tropical> join(left, right);
    const auto expected = doctest::Approx(cost_of(best_path(compose(a, b))));
    CHECK(cost_of(best_path(beam_search(join, {}))) == expected);
    if (cyclic) CHECK(cost_of(best_first_search(join)) == expected);

    const PerState<Tropical> rest = distances_to_final(a);
    const Heuristic exact = [&](StateId state) { return rest[state].cost(); };
    CHECK(cost_of(best_first_search(left, {}, exact)) == doctest::Approx(cost_of(best_path(a))));
  }
}

TEST_CASE("a narrow beam loses the path that starts badly, and spares its states") {
  const auto fst = parse_fst("0 1 1 1\n0 2 1 2 3\n1 3 1 1 9\n2 4 1 2\n3\n4\n");
  const auto input = acceptor<Tropical>(Labels{1, 1});
  const auto search = [&](const Beam& beam) {
    View<Tropical> left(input), right(fst);
    Join<Tropical> join(left, right);
    const double cost = cost_of(best_path(beam_search(join, beam)));
    const std::size_t expanded = join.expanded_count();
    CHECK(cost_of(best_first_search(join, beam)) == cost);
    return std::pair(cost, expanded);
  };
  CHECK(search({}) == std::pair<double, std::size_t>(3, 5));
  CHECK(search({.cost = 4}) == std::pair<double, std::size_t>(3, 4));
  CHECK(search({.cost = 2}) == std::pair<double, std::size_t>(9, 3));
  CHECK(search({.states = 1}) == std::pair<double, std::size_t>(9, 3));
}

TEST_CASE("a state that the beam drops can still be reached by a path that reads more") {
  const auto fst = parse_fst("0 2 1 1 86\n0 1 2 2 24\n1 2 3 3 66\n2\n");
  View<Tropical> view(fst);
  CHECK(cost_of(best_path(beam_search(view, {.cost = 12}))) <= 90);
}

/// Counts upwards for ever, and may stop at 10.
class Counter final : public LazyMachine<Tropical> {
 public:
  StateId start() override { return state_at(0); }
  Tropical final_weight(StateId state) override {
    return index_of(state) == 10 ? Tropical::one() : Tropical::zero();
  }

 private:
  void expand(StateId state, std::vector<Arc<Tropical>>& arcs) override {
    arcs.push_back({1, 1, {1}, state_at(index_of(state) + 1)});
  }
};

TEST_CASE("best-first search ends on an infinite machine, where the others meet their limit") {
  Counter counter;
  CHECK(cost_of(best_first_search(counter)) == 10);
  CHECK(counter.expanded_count() == 11);
  CHECK_CONTAINS(test::error_of([&] { beam_search(counter, {}, {.states = 50}); }), "limit of 50");
  CHECK_CONTAINS(test::error_of([&] { materialize(counter, {.states = 50}); }), "limit of 50");
}

TEST_CASE("pruning keeps every path within the margin") {
  Dice dice(25);
  const auto within = [](std::vector<double> costs) {
    const double most = costs.empty() ? 0 : costs.front() + 1.05;
    std::erase_if(costs, [&](double cost) { return cost > most; });
    return costs;
  };
  for (int round = 0; round < 100; ++round) {
    const auto fst = random_fst<Tropical>(dice, {.states = 6, .arcs = 16, .least_cost = -1});
    CHECK(within(sorted_path_costs(prune(fst, 1.05))) == within(sorted_path_costs(fst)));
  }
  CHECK(att_text(prune(parse_fst("0 1 1 1 1\n0 1 2 2 3\n0 5\n1\n"), 1)) == "0\t1\t1\t1\t1\n1\n");
}

}  // namespace

}  // namespace langdu::fst
