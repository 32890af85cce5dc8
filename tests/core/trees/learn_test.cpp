#include <cmath>

#include "core/trees/learn.h"
#include "tests/core/fst/brute_force.h"
#include "tests/core/trees/agreement.h"
#include "tests/support/check.h"

namespace langdu::trees {
namespace {

using test::Dice;
using test::forest_of;

TEST_CASE("a tree is written as it was read") {
  const std::string text =
      "tree #\n"
      "  if \"a\" _\n"
      "    if _ . $\n"
      "      -> #1 | @ @0.25\n"
      "    else -> <eps>\n"
      "  else if _ <word>\n"
      "    -> | @-1\n"
      "  else -> x\n";
  const Forest forest = forest_of("# A comment.\nask _ \"z\"\n" + text);
  CHECK(forest.questions().size() == 4);
  CHECK(tree_text(forest.trees().front(), forest.questions(), forest.outputs()) == text);
  CHECK(test::Agreement(forest).best("a # b") == "a #1 b");
  CHECK(test::Agreement(forest).best("# word") == "| word");
}

TEST_CASE("an error in a tree file names its line") {
  const auto error = [](const char* body) {
    return test::error_of([&] { test::Agreement(forest_of(body)).best(""); });
  };
  CHECK_CONTAINS(test::error_of([] { Forest({"a.trees", "langdu trees 2\n"}); }), "a.trees:1:");
  CHECK_CONTAINS(error("\nlet A = ;\n"), "test.trees:3:9:");
  CHECK_CONTAINS(error("tree a\n  if _ Missing\n"), "test.trees:3:8:");
  CHECK_CONTAINS(error("tree a\n if . _ .\n"), "test.trees:3: expected a question");
  CHECK_CONTAINS(error("tree a\n if . _\n -> x\n"), "expected else, found nothing");
  CHECK_CONTAINS(error("tree a\n -> x\n else -> y\n"), "test.trees:4: expected tree or ask");
  CHECK_CONTAINS(error("tree a b\n"), "the one symbol");
  CHECK_CONTAINS(error("tree a\n -> x y\n"), "expected outputs");
  CHECK_CONTAINS(error("tree a\n -> x |\n"), "expected outputs");
  CHECK_CONTAINS(error("tree a\n -> x | x\n"), "has x twice");
  CHECK_CONTAINS(error("tree a\n -> x @1e99\n"), "finite");
  CHECK_CONTAINS(error("ask 1:2 _\n"), "set of strings");
}

Forest letter_questions() {
  std::string body = "let Vowel = [a i];\nask \"s\" [^s]* _\n";
  for (const int offset : {-2, -1, 1, 2}) {
    for (const char* expression : {"Vowel", "\"a\"", "\"i\"", "\"s\"", "\"t\"", "\"k\""}) {
      body += "ask " + question_at(expression, offset) + "\n";
    }
  }
  return forest_of(body);
}

/// Strings of random letters, each t of which becomes `realize(input, position)`.
template <class Realize>
std::vector<Sample> samples_of(Dice& dice, Realize realize) {
  std::vector<Sample> samples(1500);
  for (Sample& sample : samples) {
    std::string letters;
    for (int i = 0; i < 7; ++i) letters += "aistk"[dice.below(5)];
    for (std::size_t i = 0; i < letters.size(); ++i) {
      sample.input.emplace_back(1, letters[i]);
      sample.output.push_back(letters[i] == 't' ? realize("  " + letters + "  ", i + 2) : "");
    }
  }
  return samples;
}

bool is_vowel(char letter) { return letter == 'a' || letter == 'i'; }

TEST_CASE("a classification tree finds the rule in noisy data, and pruning drops the rest") {
  Dice dice(61);
  const std::vector<Sample> samples = samples_of(dice, [&](const std::string& text, std::size_t i) {
    const bool flaps = is_vowel(text[i - 1]) && is_vowel(text[i + 1]);
    return flaps == (dice.below(10) != 0) ? "ɾ" : "t";
  });
  const std::string text = learn_trees(letter_questions(), samples);
  CHECK(learn_trees(letter_questions(), samples) == text);
  const Forest forest({"learned.trees", text});
  REQUIRE(forest.trees().size() == 1);
  CHECK(forest.trees().front().leaf_count() == 3);
  CHECK(test::Agreement(forest).best("t a t i t") == "t a ɾ i t");
  const auto outcomes = Interpreter(forest).outcomes(test::classes_of(forest, "a t a"), 1);
  CHECK(std::exp(-outcomes.front().cost) == doctest::Approx(0.9).epsilon(0.02));
}

TEST_CASE("a tree can ask about a context of any length") {
  Dice dice(62);
  const std::vector<Sample> samples = samples_of(dice, [](const std::string& text, std::size_t i) {
    return text.find('s') < i ? "<eps>" : "t";
  });
  CHECK_CONTAINS(learn_trees(letter_questions(), samples),
                 "tree t\n  if \"s\" [^s]* _\n    -> <eps>\n  else -> t\n");
}

TEST_CASE("boosted stumps add up to a vote that none of them can take") {
  Dice dice(63);
  const std::vector<Sample> samples = samples_of(dice, [](const std::string& text, std::size_t i) {
    return is_vowel(text[i - 2]) + is_vowel(text[i - 1]) + is_vowel(text[i + 1]) >= 2 ? "d" : "t";
  });
  const Forest forest({"learned.trees", learn_trees(letter_questions(), samples,
                                                    {.most_depth = 1, .trees_per_symbol = 30})});
  CHECK(forest.trees().size() == 30);
  CHECK(test::Agreement(forest).best("a k t i k k t a a t k") == "a k d i k k t a a d k");
}

TEST_CASE("a heavy sample outweighs several light ones, and a ragged one is refused") {
  std::vector<Sample> samples(3, {{"t"}, {"t"}});
  samples.push_back({{"t"}, {"d"}, 10});
  CHECK_CONTAINS(learn_trees(forest_of(""), samples), "-> d @");
  samples.push_back({{"t"}, {}});
  CHECK_CONTAINS(test::error_of([&] { learn_trees(forest_of(""), samples); }), "for each input");
}

}  // namespace

}  // namespace langdu::trees
