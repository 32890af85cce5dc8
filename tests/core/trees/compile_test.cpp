#include <fmt/core.h>
#include <array>

#include "core/fst/best_path.h"
#include "core/fst/join.h"
#include "core/fst/rational.h"
#include "core/trees/compile.h"
#include "core/trees/lazy_forest.h"
#include "tests/core/fst/brute_force.h"
#include "tests/core/trees/agreement.h"
#include "tests/support/check.h"

namespace langdu::trees {
namespace {

using test::classes_of;
using test::Dice;
using test::forest_of;
using test::string_of;

// Leaf 4 of figure 1 in Sproat and Riley (1996), and the questions of its table 3. The other leaves
// stand in for the rest of that tree.
constexpr std::string_view kPaperTree = R"(
let Stress = "'";
let Alveolar = [<t> <d> <s> <z> <n> <l>];
tree aa
  if ^ Stress? _
    if _ Stress? Alveolar
      -> ao @0.95 | aa @1.24 | q+aa @2.27 | q+ao @2.34 | ah @2.68 | ax @2.84
    else -> aa
  else -> aa @0.40 | ao @1.11
)";

std::string ranked_outputs(const Forest& forest, const rules::Transducer& machine,
                           std::string_view symbols) {
  std::string text;
  for (const fst::Path& path :
       fst::n_best(fst::compose(string_of(classes_of(forest, symbols)), machine), 10)) {
    for (const fst::Label label : path.output) {
      if (label > forest.alphabet().size()) text += forest.outputs().name(forest.output_of(label));
    }
    text += fmt::format(" {:.2f}, ", path.cost);
  }
  return text;
}

TEST_CASE("the paper's /aa/ leaf 4 compiles to its rule") {
  const Forest forest = forest_of(kPaperTree);
  const std::string leaf4 = "ao 0.95, aa 1.24, q+aa 2.27, q+ao 2.34, ah 2.68, ax 2.84, ";
  TreeCompiler compiler(forest);
  const std::vector<LeafRule> leaves = compiler.rules_of(forest.trees().front());
  REQUIRE(leaves.size() == 3);
  const rules::Transducer rule = compiler.compile(leaves.front());
  CHECK(ranked_outputs(forest, rule, "' aa <z>") == leaf4);
  // Outside its context the rule constrains nothing.
  CHECK_CONTAINS(ranked_outputs(forest, rule, "<t> aa <z>"), "q+ao 0.00");

  const rules::Transducer tree = compiler.compile();
  CHECK(ranked_outputs(forest, tree, "aa ' <z>") == leaf4);
  CHECK(ranked_outputs(forest, tree, "aa k") == "aa 0.00, ");
  CHECK(ranked_outputs(forest, tree, "aa") == "aa 0.00, ");
  CHECK(ranked_outputs(forest, tree, "<t> aa <z>") == "aa 0.40, ao 1.11, ");
}

constexpr std::string_view kLetterNames = "let A = [a]; let B = [b]; let C = [c];\n";

/// With `every_output`, no leaf rules an output out, so that many trees still agree on some.
std::string random_subtree(Dice& dice, std::size_t depth, bool every_output = false) {
  static constexpr std::array kContexts = {"A",         "B",    "[a b]", "[^a]",    "A B", "A? B",
                                           "(A | B C)", "B C*", "C+ A",  "(. - A)", "\"\""};
  static constexpr std::array kOutputs = {"x", "y", "<eps>"};
  if (depth == 0 || dice.below(5) == 0) {
    if (every_output) return fmt::format("-> x @{} | y @1 | <eps> @0.{}\n", depth, dice.below(999));
    const std::size_t first = dice.below(3);
    std::string leaf = fmt::format("-> {} @{}", kOutputs[first], dice.below(8) * 0.25);
    if (dice.below(4) != 0) leaf += fmt::format(" | {} @-0.5", kOutputs[(first + 1) % 3]);
    return leaf + "\n";
  }
  const char* const core = kContexts[dice.below(kContexts.size())];
  const char* const gap = dice.below(3) == 0 ? "." : "";
  const bool anchored = dice.below(5) == 0;
  std::string text = dice.below(2) == 0
                         ? fmt::format("if {} {} {} _\n", anchored ? "^" : "", core, gap)
                         : fmt::format("if _ {} {} {}\n", gap, core, anchored ? "$" : "");
  text += random_subtree(dice, depth - 1, every_output) + "else ";
  return text + random_subtree(dice, depth - 1, every_output);
}

/// One symbol has two trees, and c and d have none.
Forest random_forest(Dice& dice, std::size_t depth) {
  std::string body(kLetterNames);
  for (const char* symbol : {"a", "b", "a"}) {
    body += fmt::format("tree {}\n{}", symbol, random_subtree(dice, depth));
  }
  return forest_of(body);
}

std::vector<ClassId> random_text(Dice& dice, const Forest& forest) {
  std::vector<ClassId> text(dice.below(9));
  for (ClassId& symbol : text) symbol = forest.class_of(std::string(1, "abcd"[dice.below(4)]));
  return text;
}

TEST_CASE("every compiled form of a random forest agrees with the interpreter") {
  Dice dice(51);
  for (int round = 0; round < 40; ++round) {
    const Forest forest = random_forest(dice, 3);
    const rules::Transducer whole = TreeCompiler(forest).compile();
    test::Agreement agreement(forest);
    for (int i = 0; i < 30; ++i) {
      const std::vector<ClassId> text = random_text(dice, forest);
      CHECK(agreement.check_tables(text) == "");
      CHECK(agreement.check_paths(text, fst::compose(string_of(text), whole)) == "");
      CHECK(agreement.check_paths(text, realize(forest, string_of(text))) == "");
    }
  }
}

TEST_CASE("tables for so many questions that they need several tracks agree too") {
  Dice dice(52);
  for (int round = 0; round < 5; ++round) {
    const Forest forest = random_forest(dice, 9);
    test::Agreement agreement(forest);
    for (int i = 0; i < 200; ++i) CHECK(agreement.check_tables(random_text(dice, forest)) == "");
  }
}

TEST_CASE("tables for many small trees, which are intersected as masks, agree too") {
  Dice dice(54);
  for (const std::size_t depth : {0, 4, 5, 6}) {
    std::string body(kLetterNames);
    for (int tree = 0; tree < 37; ++tree) body += "tree a\n" + random_subtree(dice, depth, true);
    const Forest forest = forest_of(body);
    test::Agreement agreement(forest);
    for (int i = 0; i < 100; ++i) CHECK(agreement.check_tables(random_text(dice, forest)) == "");
  }
}

TEST_CASE("a weighted, cyclic lattice is realized as the whole transducer would") {
  Dice dice(53);
  for (int round = 0; round < 15; ++round) {
    const Forest forest = random_forest(dice, 2);
    const auto word = [&](const char* symbols, float cost) {
      return fst::scale(string_of(classes_of(forest, symbols)), {cost});
    };
    const rules::Transducer lattice =
        fst::closure(fst::sum<fst::Tropical>({word("a b", 1), word("c a", 2), word("b", 3)}));
    CHECK_SAME(test::relation_of(realize(forest, lattice), 7),
               test::relation_of(fst::compose(lattice, TreeCompiler(forest).compile()), 7));
  }
}

TEST_CASE("a lazy forest can be listed, and joined from its output side") {
  const Forest forest = forest_of(kPaperTree);
  LazyForest lazy(forest);
  CHECK_SAME(test::relation_of(fst::materialize(lazy), 6),
             test::relation_of(TreeCompiler(forest).compile(), 6));
  const fst::Label glottal = forest.label_of(*forest.outputs().find("q+aa"));
  CHECK(lazy.matches(lazy.start(), fst::Side::kOutput, glottal).size() == 1);
}

TEST_CASE("a far question explodes only when it is compiled ahead") {
  const Forest forest = forest_of("tree a\n if _ .{12} \"b\"\n -> x\n else -> y\n");
  CHECK_CONTAINS(test::error_of([&] { TreeCompiler(forest, {.states = 1000}).compile(); }),
                 "limit");
  const std::vector<ClassId> text = classes_of(forest, "a a c c c c c c c c c c c b");
  test::Agreement agreement(forest);
  CHECK(agreement.check_tables(text) == "");
  CHECK(agreement.check_paths(text, realize(forest, string_of(text), {.states = 100})) == "");
}

}  // namespace

}  // namespace langdu::trees
