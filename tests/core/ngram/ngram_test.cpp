#include <cmath>
#include <map>

#include "core/fst/best_path.h"
#include "core/fst/join.h"
#include "core/image/image.h"
#include "core/ngram/acceptor.h"
#include "core/ngram/counts.h"
#include "core/ngram/estimate.h"
#include "tests/support/check.h"

namespace langdu::ngram {
namespace {

using doctest::Approx;

constexpr Label kSeenLabels = 5;

/// Each label mostly repeats the last but one, which only a trigram can know.
std::vector<Labels> echoing_sentences(std::size_t count, std::uint32_t seed) {
  const auto below = [&](std::uint32_t bound) {
    seed = seed * 1664525 + 1013904223;
    return (seed >> 16U) % bound;
  };
  std::vector<Labels> sentences(count);
  for (Labels& sentence : sentences) {
    for (std::size_t i = 0, length = below(9); i < length; ++i) {
      sentence.push_back(i >= 2 && below(5) > 0 ? sentence[i - 2] : 1 + below(kSeenLabels));
    }
  }
  return sentences;
}

double total_cost(const Model& model, const std::vector<Labels>& sentences) {
  double total = 0;
  for (const Labels& sentence : sentences) total += model.cost(sentence);
  return total;
}

/// The textbook's back-off recursion over whole n-grams, which knows nothing of states.
double cost_by_definition(const Table& table, const Labels& sentence) {
  std::vector<Labels> spelled(table.size());
  std::map<Labels, Gram> grams;
  for (std::size_t i = 1; i < table.size(); ++i) {
    spelled[i] = spelled[table[i].history];
    spelled[i].push_back(table[i].label);
    grams[spelled[i]] = table[i];
  }
  Labels text = {kBoundary};
  text.insert(text.end(), sentence.begin(), sentence.end());
  text.push_back(kBoundary);
  double total = 0;
  for (auto last = text.begin() + 1; last != text.end(); ++last) {
    auto first = text.begin();
    for (; !grams.contains({first, last + 1}); ++first) {
      if (grams.contains({first, last})) total += grams[{first, last}].backoff_cost;
    }
    total += grams[{first, last + 1}].cost;
  }
  return total;
}

Table parse(std::string text) {
  const TextFile file{"grams", std::move(text)};
  const std::vector<Line> lines = lines_of(file);
  std::span<const Line> rest = lines;
  return take_table(rest, {file.name});
}

TEST_CASE("a bigram model worked out by hand") {
  // Too few counts to estimate discounts from, so each is half of its count. The labels 1 and 2
  // follow one label each and the end follows two: P(1) = (1 - 0.5 + 2 / 4) / 4.
  const Model model(estimate(std::vector<Labels>{{1, 2}, {1}}, {.order = 2}));
  const auto probability = [&](StateId state, Label label) {
    return std::exp(-model.step(state, label).cost);
  };
  CHECK(probability(Model::kEmptyHistory, 1) == Approx(0.25));
  CHECK(probability(Model::kEmptyHistory, kBoundary) == Approx(0.375));
  CHECK(probability(Model::kEmptyHistory, 9) == Approx(0.125));
  CHECK(probability(model.start(), 1) == Approx(0.5 + 0.5 * 0.25));
  CHECK(probability(model.start(), 2) == Approx(0.5 * 0.25));
  CHECK(model.step(model.start(), 9).next == Model::kEmptyHistory);
}

TEST_CASE("no n-gram crosses from one sentence to the next") {
  // The empty n-gram; #, 1; #1, 1#; #1#.
  const std::vector<CountedGram> grams = count_grams(std::vector<Labels>{{1}, {1}}, 5);
  REQUIRE(grams.size() == 6);
  CHECK(grams.back().count == 2);
  CHECK(grams[grams.back().suffix].length == 2);
}

TEST_CASE("every state's probabilities sum to one, and steps follow the definition") {
  for (const std::size_t order : {1, 2, 3, 6}) {
    for (const double pruning : {0.0, 1.0, 8.0}) {
      const Table table = estimate(echoing_sentences(200, 1), {order, pruning});
      const Model model(table);
      for (const StateId state : fst::StateRange(model.state_count())) {
        double sum = 0;
        for (Label label = 0; label <= kSeenLabels + 1; ++label) {
          sum += std::exp(-model.step(state, label).cost);
        }
        REQUIRE(sum == Approx(1));
      }
      for (const Labels& sentence : echoing_sentences(10, 2)) {
        CHECK(model.cost(sentence) == Approx(cost_by_definition(table, sentence)));
      }
    }
  }
}

TEST_CASE("pruning keeps the histories that matter") {
  const std::vector<Labels> training = echoing_sentences(1000, 3);
  const std::vector<Labels> unseen = echoing_sentences(300, 4);
  const Model bigram(estimate(training, {.order = 2}));
  const Model whole(estimate(training, {.order = 6}));
  const Model pruned(estimate(training, {.order = 6, .pruning = 3}));
  CHECK(pruned.gram_count() * 4 < whole.gram_count());
  CHECK(total_cost(pruned, unseen) < 0.9 * total_cost(bigram, unseen));
  CHECK(total_cost(pruned, unseen) < 1.03 * total_cost(whole, unseen));
}

TEST_CASE("text, image and machines give the model's costs") {
  const Table table = estimate(echoing_sentences(200, 5), {.order = 4, .pruning = 0.5});
  const Model model(table);
  CHECK(to_text(parse(to_text(table))) == to_text(table));
  const Model from_text(parse(to_text(table)));
  ImageWriter writer;
  model.write(writer, "m");
  const Model mapped(writer.image(), "m");
  Acceptor doubled(model, kSeenLabels + 1, 2);
  const fst::Fst<fst::Tropical> listed = fst::materialize(doubled);
  const fst::Fst<fst::Tropical> compact = to_fst(model);
  const auto least = [](const fst::Fst<fst::Tropical>& paths) { return best_path(paths)->cost; };

  for (const Labels& sentence : echoing_sentences(30, 6)) {
    const double cost = model.cost(sentence);
    CHECK(from_text.cost(sentence) == Approx(cost).epsilon(0.002));
    CHECK(mapped.cost(sentence) == cost);
    CHECK(least(fst::transduce(sentence, doubled)) == Approx(2 * cost));
    CHECK(least(fst::transduce(sentence, listed)) == Approx(2 * cost));
    CHECK(least(fst::transduce(sentence, compact)) <= cost + 1e-4);
    CHECK(least(fst::transduce(sentence, compact)) > cost / 2);
  }
}

TEST_CASE("a damaged table is refused with its line") {
  const auto refusal = [](const char* text) { return test::error_of([=] { parse(text); }); };
  CHECK_CONTAINS(refusal(""), "expected a table");
  CHECK_CONTAINS(refusal("langdu-ngram 2 1 10\n0 0 5\n"), "grams:1: the n-grams have format 2");
  CHECK_CONTAINS(refusal("langdu-ngram 1 3 10\n0 0 5\n"), "ends after 1 of 3");
  CHECK_CONTAINS(refusal("langdu-ngram 1 2 10\n0 0 5\n2 1 5\n"), "grams:3: this n-gram has no");
  CHECK_CONTAINS(refusal("langdu-ngram 1 3 10\n0 0 5\n1 2 5\n1 1 5\n"), "grams:4: the labels");
  CHECK_CONTAINS(refusal("langdu-ngram 1 2 10\n0 0 5\n1 -2 5\n"), "grams:3: -2 is out of range");
}

TEST_CASE("estimation refuses what it cannot model") {
  CHECK_THROWS_AS(estimate({}), Error);
  CHECK_THROWS_AS(estimate(std::vector<Labels>{{1, kBoundary}}), Error);
  CHECK_THROWS_AS(estimate(std::vector<Labels>{{1}}, {.order = 0}), Error);
}

}  // namespace
}  // namespace langdu::ngram
