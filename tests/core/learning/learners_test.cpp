#include <cmath>
#include <set>

#include "core/fst/join.h"
#include "core/fst/rational.h"
#include "core/image/image.h"
#include "core/learning/hidden_states.h"
#include "core/learning/pair_ngram.h"
#include "core/learning/word_transducer.h"
#include "core/ngram/acceptor.h"
#include "tests/core/learning/toy_language.h"
#include "tests/support/check.h"

namespace langdu::learning {
namespace {

using doctest::Approx;
using fst::Tropical;

const Examples& toy_examples() {
  static const Examples examples = read_examples({"toy", test::toy_pairs(500, 1, 3)});
  return examples;
}

/// Longer than any word of the training.
std::vector<WrittenPair> unseen_pairs() {
  return read_pairs({"unseen", test::toy_pairs(50, 4, 5)});
}

Learned pair_ngram() { return {toy_examples().notation, learn_pair_ngram(toy_examples().pairs)}; }

Learned hidden(const HiddenLearning& learning) {
  return {toy_examples().notation, learn_hidden_states(toy_examples().pairs, learning)};
}

std::string apply_to(WordTransducer& transducer, std::string_view word) {
  return transducer.spell_output(transducer.best(transducer.encode(word).labels));
}

std::size_t unseen_errors(const Learned& learned) {
  WordTransducer transducer(read_learned({"model", to_text(learned)}), Direction::kForward);
  std::size_t errors = 0;
  for (const WrittenPair& pair : unseen_pairs()) {
    if (apply_to(transducer, pair.word) != pair.output) ++errors;
  }
  return errors;
}

/// The algebra's answer: the word backwards, joined with the units and then with the n-grams.
double least_cost(const PairModel& model, Labels word) {
  fst::Fst<Tropical> units;
  units.set_start(units.add_state());
  units.set_final(units.start());
  for (Label label = 1; label <= model.units().size(); ++label) {
    Unit unit{model.unit(label).input, {label}};
    std::reverse(unit.input.begin(), unit.input.begin() + std::ssize(labels_of(unit.input)));
    add_unit(units, units.start(), unit, 0, units.start());
  }
  std::reverse(word.begin(), word.end());
  const fst::Fst<Tropical> sequences = fst::transduce(word, units);
  fst::View<Tropical> left(sequences);
  ngram::Acceptor right(model.grams(), model.units().size() + 1);
  fst::Join<Tropical> both(left, right);
  return fst::best_first_search(both)->cost;
}

TEST_CASE("alignments spell out their examples, and find the units of several symbols") {
  const auto& [notation, pairs] = toy_examples();
  const Alignments aligned = align(pairs, {});
  std::set<std::string> used;
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    Example spelled;
    for (const Label label : aligned.paths[i]) {
      const auto input = labels_of(aligned.units[label - 1].input);
      const auto output = labels_of(aligned.units[label - 1].output);
      spelled.input.insert(spelled.input.end(), input.begin(), input.end());
      spelled.output.insert(spelled.output.end(), output.begin(), output.end());
      used.insert(notation.symbols.text(input, "") + ":" + notation.symbols.text(output));
    }
    REQUIRE(spelled.input == pairs[i].input);
    REQUIRE(spelled.output == pairs[i].output);
  }
  for (const char* unit : {"ph:F", "x:K S", "c:S", "c:K", "a:A"}) CHECK(used.contains(unit));
}

TEST_CASE("both learners read words that they never saw") {
  CHECK(unseen_errors(pair_ngram()) == 0);
  CHECK(unseen_errors(hidden({.states = 60})) <= 2);
  CHECK(unseen_errors(hidden({.states = 2})) > 25);
}

TEST_CASE("a symbol that occurs only inside a longer unit can be read alone, on either side") {
  WordTransducer forward(pair_ngram(), Direction::kForward);
  CHECK(forward.rank(forward.encode("hap").labels, 1).size() == 1);
  const Examples lopsided = read_examples({"pairs", "a\tP Q R S T U\nabcdefg\tV\n"});
  const Learned learned{lopsided.notation, learn_pair_ngram(lopsided.pairs)};
  WordTransducer there(learned, Direction::kForward);
  WordTransducer back(learned, Direction::kInverse);
  CHECK(there.rank(there.encode("gfedcba").labels, 1).size() == 1);
  CHECK(back.rank(back.encode("V U T S R Q P").labels, 1).size() == 1);
}

TEST_CASE("the decoder finds the algebra's best path, in an image too") {
  // The extra pairs need units that read nothing.
  const Examples examples =
      read_examples({"toy", test::toy_pairs(200, 1, 3) + "m\tM I S T O\nkm\tK I L O M I T A\n"});
  const PairTable table = learn_pair_ngram(examples.pairs, {.estimation = {4, 0.5}});
  const PairModel model(table);
  REQUIRE(model.reading({}).begin < model.reading({}).end);
  ImageWriter writer;
  model.write(writer, "m");
  const Image image = writer.image();
  const PairModel mapped(image, "m");
  const WordTransducer encoder({examples.notation, table}, Direction::kForward);
  PairDecoder decoder;
  PairDecoder sharing(PairDecoder::Backoff::kShared);
  for (const char* text : {"m", "km", "phoxite", "cicoca", "eeh", "xxkc", "tatatata", ""}) {
    const Labels word = encoder.encode(text).labels;
    const double expected = least_cost(model, word);
    CHECK(decoder.best(model, word, {}).cost == Approx(expected));
    CHECK(sharing.best(model, word, {}).cost == Approx(expected));
    CHECK(decoder.best(mapped, word, {.cost = 20}).cost == Approx(expected));
    CHECK(fst::best_path(decoder.lattice(model, word, {}))->cost == Approx(expected));
  }
}

TEST_CASE("the inverse ranks the spellings of a sound by their probabilities") {
  for (const Learned& learned : {pair_ngram(), hidden({.states = 60})}) {
    WordTransducer forward(learned, Direction::kForward);
    WordTransducer inverse(learned, Direction::kInverse);
    const std::vector<Ranked> ranked = inverse.rank(inverse.encode("M O K A").labels, 5);
    REQUIRE(ranked.size() >= 2);
    CHECK(
        std::set{inverse.spell_output(ranked[0].output), inverse.spell_output(ranked[1].output)} ==
        std::set<std::string>{"moca", "moka"});
    double sum = 0;
    for (const Ranked& each : ranked) sum += each.probability;
    CHECK(ranked[0].probability >= ranked[1].probability);
    CHECK(sum > 0.6);
    CHECK(sum < 1.001);

    const auto alike = rank_round_trips(forward, inverse, forward.encode("moka").labels, 2);
    REQUIRE(alike.size() == 2);
    CHECK(alike[0].output == ranked[0].output);
    CHECK(alike[1].output == ranked[1].output);
  }
}

TEST_CASE("the exported machine reads as the decoder does") {
  WordTransducer transducer(pair_ngram(), Direction::kForward);
  const fst::Fst<Tropical> machine = transducer.to_fst();
  for (const WrittenPair& pair : unseen_pairs()) {
    const auto paths = fst::transduce(transducer.encode(pair.word).labels, machine);
    CHECK(transducer.spell_output(fst::best_path(paths)->output) == pair.output);
  }
}

TEST_CASE("a hidden model is a Markov model over c:- and -:c', and tied states share their arcs") {
  const auto machine = std::get<HiddenModel>(hidden({.states = 60, .distributions = 25}).model);
  REQUIRE(machine.state_count() == 61);
  std::set<std::vector<float>> distributions;
  for (const fst::StateId state : machine.states()) {
    std::vector<float> costs = {machine.final_weight(state).value};
    double sum = std::exp(-costs[0]);
    for (const auto& arc : machine.arcs(state)) {
      REQUIRE((arc.input == fst::kEpsilon || arc.output == fst::kEpsilon));
      costs.push_back(arc.weight.value);
      sum += std::exp(-arc.weight.value);
    }
    CHECK(sum == Approx(1));
    distributions.insert(costs);
  }
  CHECK(distributions.size() <= 26);
  CHECK(distributions.size() > 15);
}

TEST_CASE("re-estimation makes the examples likelier, and the seed fixes the model") {
  const auto cost = [](const Learned& learned) {
    double total = 0;
    for (const Example& pair : std::span(toy_examples().pairs).first(100)) {
      const auto outputs = fst::transduce(pair.input, std::get<HiddenModel>(learned.model));
      total += fst::best_path(fst::compose(outputs, fst::acceptor<Tropical>(pair.output)))->cost;
    }
    return total;
  };
  CHECK(cost(hidden({.states = 60})) < cost(hidden({.states = 60, .rounds = 0})));
  const std::string first = to_text(hidden({.states = 40, .rounds = 4, .seed = 7}));
  CHECK(to_text(hidden({.states = 40, .rounds = 4, .seed = 7})) == first);
  CHECK(to_text(hidden({.states = 40, .rounds = 4, .seed = 8})) != first);
}

TEST_CASE("a damaged model is refused with its line") {
  const auto refusal = [](const std::string& text) {
    return test::error_of([&] { read_learned({"m", text}); });
  };
  const std::string head = "langdu-transducer 1\nsplit characters spaces\n";
  const std::string grams = "langdu-ngram 1 3 100\n0 0 9\n1 0 5\n1 1 5\n";
  CHECK(refusal(head + "units 1\na\tA\n" + grams) == "no error");
  CHECK_CONTAINS(refusal(""), "m:1: this is not a model");
  CHECK_CONTAINS(refusal("langdu-transducer 2\n"), "m:1: the model has format 2");
  CHECK_CONTAINS(refusal(head + "units 9\na\tA\n"), "m:4: the model is cut off");
  CHECK_CONTAINS(refusal(head + "units 1\na A\n" + grams), "m:4: expected a unit");
  CHECK_CONTAINS(refusal(head + "units 2\na\tA\na\tA\n" + grams), "m:5: this unit is empty, or");
  CHECK_CONTAINS(refusal(head + "units 0\n" + grams), "an n-gram has unit 1 of 0");
  CHECK_CONTAINS(refusal(head + "arcs 2\n0 1 a <eps>\n1 x\n"), "m:5");
}

}  // namespace
}  // namespace langdu::learning
