#include "core/fst/complement.h"
#include "core/fst/invert.h"
#include "core/fst/join.h"
#include "core/fst/project.h"
#include "core/fst/rational.h"
#include "core/fst/reverse.h"
#include "tests/core/fst/brute_force.h"
#include "tests/support/check.h"

namespace langdu::fst {
namespace {

using test::Dice;
using test::random_fst;
using test::Relation;
using test::relation_of;

constexpr std::size_t kShort = 4;

Relation concatenation_of(const Relation& first, const Relation& second, bool idempotent) {
  Relation result(idempotent, kShort);
  for (const auto& [a, a_cost] : first.costs()) {
    for (const auto& [b, b_cost] : second.costs()) {
      result.add({a.first + b.first, a.second + b.second}, a_cost + b_cost);
    }
  }
  return result;
}

Relation composition_of(const Relation& left, const Relation& right, bool idempotent) {
  Relation result(idempotent, Relation::kUnbounded);
  for (const auto& [a, a_cost] : left.costs()) {
    for (const auto& [b, b_cost] : right.costs()) {
      if (a.second == b.first) result.add({a.first, b.second}, a_cost + b_cost);
    }
  }
  return result;
}

TEST_CASE_TEMPLATE("the semiring laws hold", W, Tropical, Log, Probability) {
  Dice dice(1);
  const auto draw = [&] {
    return dice.below(8) == 0 ? W::zero() : W::from_cost(dice.below(2000) * 0.01 - 5);
  };
  for (int round = 0; round < 500; ++round) {
    const W a = draw();
    const W b = draw();
    const W c = draw();
    CHECK(nearly_equal((a + b) + c, a + (b + c)));
    CHECK(nearly_equal((a * b) * c, a * (b * c)));
    CHECK(nearly_equal(a * (b + c), a * b + a * c));
    CHECK((a + b == b + a && a * b == b * a));
    CHECK((a + W::zero() == a && a * W::one() == a && a * W::zero() == W::zero()));
    if (b != W::zero()) CHECK(nearly_equal(a * b / b, a));
    if (a != W::zero()) CHECK((a + a == a) == kIdempotent<W>);
  }
}

TEST_CASE_TEMPLATE("the rational operations meet their definitions", W, Tropical, Log,
                   Probability) {
  Dice dice(2);
  for (int round = 0; round < 60; ++round) {
    const Fst<W> a = random_fst<W>(dice, {.states = 3, .arcs = 6, .cyclic = true});
    const Fst<W> b = random_fst<W>(dice, {.states = 3, .arcs = 6, .cyclic = true});
    const Relation of_a = relation_of(a, kShort);
    const Relation of_b = relation_of(b, kShort);
    const Relation none(kIdempotent<W>, kShort);
    Relation both = of_b, maybe = of_a;
    Relation scaled = none, inverted = none, reversed = none;
    maybe.add({}, 0);
    for (const auto& [pair, cost] : of_a.costs()) {
      const auto& [input, output] = pair;
      both.add(pair, cost);
      scaled.add(pair, cost + 1.5);
      inverted.add({output, input}, cost);
      reversed.add({{input.rbegin(), input.rend()}, {output.rbegin(), output.rend()}}, cost);
    }
    CHECK_SAME(relation_of(sum(a, b), kShort), both);
    CHECK_SAME(relation_of(sum<W>({a, {}, b}), kShort), both);
    CHECK_SAME(relation_of(zero_or_one(a), kShort), maybe);
    CHECK_SAME(relation_of(scale(a, W::from_cost(1.5)), kShort), scaled);
    CHECK_SAME(relation_of(invert(a), kShort), inverted);
    CHECK_SAME(relation_of(reverse(a), kShort), reversed);
    CHECK_SAME(relation_of(concatenate(a, b), kShort),
               concatenation_of(of_a, of_b, kIdempotent<W>));
  }
}

TEST_CASE_TEMPLATE("a closure is the sum of the powers", W, Tropical, Log) {
  Dice dice(3);
  for (int round = 0; round < 40; ++round) {
    const Fst<W> fst = concatenate(random_fst<W>(dice, {.states = 3, .arcs = 5, .cyclic = true}),
                                   singleton<W>(Labels{1}, {}));
    const Relation once = relation_of(fst, kShort);
    Relation nth = relation_of(power(fst, 0));
    Relation all(kIdempotent<W>, kShort);
    for (std::size_t n = 1; n <= kShort; ++n) {
      nth = concatenation_of(nth, once, kIdempotent<W>);
      CHECK_SAME(relation_of(power(fst, n), kShort), nth);
      for (const auto& [pair, cost] : nth.costs()) all.add(pair, cost);
    }
    CHECK_SAME(relation_of(positive_closure(fst), kShort), all);
    all.add({}, 0);
    CHECK_SAME(relation_of(closure(fst), kShort), all);
  }
}

TEST_CASE("the machine without states is the zero of the algebra") {
  const Fst<Log> nothing;
  const Fst<Log> word = singleton(Labels{1, 2}, Labels{3}, Log{2});
  CHECK(relation_of(word).costs().at({"ab", "c"}) == 2);
  CHECK_SAME(relation_of(sum(nothing, word)), relation_of(word));
  CHECK_SAME(relation_of(closure(nothing)), relation_of(acceptor<Log>({})));
  for (const Fst<Log>& result : {concatenate(nothing, word), concatenate(word, nothing),
                                 compose(word, nothing), compose(nothing, word), reverse(nothing),
                                 positive_closure(nothing), scale(nothing, Log{1})}) {
    CHECK(relation_of(result).costs().empty());
  }
}

TEST_CASE_TEMPLATE("a join counts each pair of paths once", W, Tropical, Log, Probability) {
  Dice dice(4);
  std::size_t pair_count = 0;
  for (int round = 0; round < 150; ++round) {
    // Many arcs on the left make the join list those on the right.
    const Fst<W> a = random_fst<W>(dice, {.states = 4, .arcs = round % 2 == 0 ? 8U : 30U});
    const Fst<W> b = random_fst<W>(dice);
    const Relation expected = composition_of(relation_of(a), relation_of(b), kIdempotent<W>);
    CHECK_SAME(relation_of(compose(a, b)), expected);
    pair_count += expected.costs().size();
  }
  CHECK(pair_count > 1000);
}

TEST_CASE("lazy joins nest either way, over frozen and mutable machines") {
  Dice dice(5);
  for (int round = 0; round < 60; ++round) {
    const Fst<Log> a = random_fst<Log>(dice, {.states = 4, .arcs = 20});
    const Fst<Log> b = random_fst<Log>(dice);
    const Fst<Log> c = random_fst<Log>(dice);
    const Relation expected = composition_of(composition_of(relation_of(a), relation_of(b), false),
                                             relation_of(c), false);
    const FrozenFst<Log> frozen(a);
    View<Log> first(frozen), second(b), third(c);
    Join<Log> front(first, second), back(second, third);
    Join<Log> to_the_left(front, third), to_the_right(first, back);
    CHECK_SAME(relation_of(materialize(to_the_left)), expected);
    CHECK_SAME(relation_of(materialize(to_the_right)), expected);
  }
}

/// Doubles any label, so that its arcs cannot be listed.
class Doubler final : public Machine<Tropical> {
 public:
  StateId start() override { return state_at(0); }
  Tropical final_weight(StateId /*state*/) override { return Tropical::one(); }
  Arcs<Tropical> arcs(StateId /*state*/) override { throw Error(Fault::kLimit, "listed"); }
  std::size_t fan_out(StateId /*state*/) override { return SIZE_MAX; }
  Arcs<Tropical> matches(StateId state, Side /*side*/, Label label) override {
    const Arc<Tropical> arc{label, 2 * label, {1}, state};
    return keep({&arc, label == kEpsilon ? 0U : 1U});
  }
};

TEST_CASE("a join only asks for matches of a machine with a large fan-out") {
  Doubler doubler;
  CHECK(relation_of(transduce(Labels{1, 2}, doubler)).costs().at({"bd", "bd"}) == 2);
}

TEST_CASE("projection, intersection, complement and difference act on languages") {
  Dice dice(6);
  const Labels alphabet = {2, 1};
  const Relation everything = relation_of(universal<Log>(alphabet), 8);
  for (int round = 0; round < 60; ++round) {
    const Fst<Log> a = random_fst<Log>(dice, {.cyclic = true, .acceptor = true});
    const Fst<Log> b = random_fst<Log>(dice, {.cyclic = true, .acceptor = true});
    const Relation of_a = relation_of(a, 8);
    const Relation of_b = relation_of(b, 8);
    Relation not_b(false, 8);
    for (const auto& [pair, cost] : everything.costs()) {
      if (!of_b.costs().contains(pair)) not_b.add(pair, 0);
    }
    CHECK_SAME(relation_of(intersect(a, b), 8), composition_of(of_a, of_b, false));
    CHECK_SAME(relation_of(complement(b, alphabet), 8), not_b);
    CHECK_SAME(relation_of(difference(a, b), 8), composition_of(of_a, not_b, false));

    const Fst<Log> transducer = random_fst<Log>(dice);
    const Relation pairs = relation_of(transducer);
    Relation outputs(false, Relation::kUnbounded);
    for (const auto& [pair, cost] : pairs.costs()) outputs.add({pair.second, pair.second}, cost);
    CHECK_SAME(relation_of(project(transducer, Side::kOutput)), outputs);
  }
}

TEST_CASE("operations on languages refuse transducers, and a join keeps to its limit") {
  const Fst<Tropical> pair = singleton<Tropical>(Labels{1}, Labels{2});
  CHECK_CONTAINS(test::error_of([&] { intersect(pair, pair); }), "only acceptors");
  CHECK_CONTAINS(test::error_of([&] { complement(pair, Labels{1}); }), "only an acceptor");
  const Fst<Tropical> word = acceptor<Tropical>(Labels(9, 1));
  CHECK_CONTAINS(test::error_of([&] { compose(word, word, {.states = 5}); }), "limit of 5 states");
  CHECK_CONTAINS(test::error_of([&] { compose(word, word, {.arcs = 5}); }), "limit of 5 arcs");
}

}  // namespace

}  // namespace langdu::fst
