#include <algorithm>
#include <map>
#include <numeric>
#include <random>

#include "core/fst/join.h"
#include "models/translation/brackets.h"
#include "models/translation/dependency_tree.h"
#include "tests/models/translation/bitexts.h"
#include "tests/support/check.h"

namespace langdu::translation {
namespace {

using Order = std::vector<std::size_t>;

// Any name that is not a bracket's is a word.
Labels tree_of(std::string_view text) {
  std::map<std::string, Label> labels;
  for (Label label = brackets::kClose; label < brackets::kFirstWord; ++label) {
    labels[brackets::name_of(label)] = label;
  }
  Labels tree;
  for (const std::string& name : test::words_of(text)) {
    tree.push_back(labels.try_emplace(name, brackets::kFirstWord).first->second);
  }
  return tree;
}

bool is_accepted(const Labels& tree, std::size_t depth) {
  return fst::transduce(tree, brackets::check(depth, Labels{brackets::kFirstWord})).has_start();
}

std::vector<Node> nodes_of(const Order& ranks, const std::vector<float>& gains) {
  std::vector<Node> nodes;
  for (std::size_t i = 0; i < ranks.size(); ++i) {
    nodes.push_back({{brackets::kFirstWord}, ranks[i], gains[i]});
  }
  return nodes;
}

}  // namespace

TEST_CASE("the paper's sentence: its tree, its brackets and its order") {
  // 私は したいのです チャージ これを 私の 家の 電話に → 私は これを 私の 家の 電話に チャージ
  // したいのです
  const std::vector<Node> nodes = nodes_of({0, 6, 5, 1, 2, 3, 4}, {9, 8, 1, 7, 1, 6, 1});
  const std::vector<std::size_t> mothers = find_mothers(nodes);
  CHECK(mothers == Order{kNoMother, 0, 1, 1, 3, 3, 3});
  const Labels tree = bracket_tree(nodes, mothers, 3);
  CHECK(tree == tree_of("私は [0 したいのです -1 チャージ -2 これを 私の 家の 電話に ]"));
  CHECK(brackets::interpret(tree) == Order{0, 3, 4, 5, 6, 2, 1});
}

TEST_CASE("a sentence that keeps its order has no brackets") {
  const std::vector<Node> nodes = nodes_of({0, 1, 2, 3}, {1, 4, 2, 3});
  CHECK(bracket_tree(nodes, find_mothers(nodes), 3) == tree_of("a b c d"));
}

TEST_CASE("a family beyond the depth stays in the source's order") {
  const std::vector<Node> nodes = nodes_of({2, 1, 0}, {1, 2, 3});
  const std::vector<std::size_t> mothers = find_mothers(nodes);
  CHECK(bracket_tree(nodes, mothers, 2) == tree_of("[+1 [+1 a 0 b ] 0 c ]"));
  CHECK(bracket_tree(nodes, mothers, 1) == tree_of("[+1 a b 0 c ]"));
  CHECK(bracket_tree(nodes, mothers, 0) == tree_of("a b c"));
}

TEST_CASE("every order that nests is restored from its tree, whichever the heads") {
  std::mt19937 random(3);  // NOLINT(cert-msc51-cpp)
  const auto check = brackets::check(4, Labels{brackets::kFirstWord});
  Order ranks(5);
  std::iota(ranks.begin(), ranks.end(), 0);
  std::size_t nesting = 0;
  do {
    // A weak first and last node keep each family within three places of its head.
    std::vector<float> gains(ranks.size());
    for (std::size_t i = 0; i < gains.size(); ++i) {
      gains[i] = ranks[i] % 4 == 0 ? 0 : static_cast<float>(1 + random() % 9);
    }
    const std::vector<Node> nodes = nodes_of(ranks, gains);
    const std::vector<std::size_t> mothers = find_mothers(nodes);
    if (std::count(mothers.begin(), mothers.end(), kNoMother) > 1) continue;
    ++nesting;
    const Labels tree = bracket_tree(nodes, mothers, 4);
    CHECK(fst::transduce(tree, check).has_start());
    Order restored;
    for (const std::size_t place : brackets::interpret(tree)) restored.push_back(ranks[place]);
    CHECK(restored == Order{0, 1, 2, 3, 4});
  } while (std::next_permutation(ranks.begin(), ranks.end()));
  CHECK(nesting == 90);  // The fifth large Schröder number.
}

TEST_CASE("the check of brackets accepts only well-formed trees within its depth") {
  CHECK(is_accepted({}, 0));
  CHECK(is_accepted(tree_of("a [+1 b 0 c d -1 e ] [0 f -1 g ]"), 1));
  const Labels nested = tree_of("[0 a -1 [+1 b 0 c ] ]");
  CHECK(is_accepted(nested, 2));
  CHECK_FALSE(is_accepted(nested, 1));
  for (const char* faulty : {"[0 a -1 b", "a -1 b ]", "[0 a ]", "[+1 a -1 b ]", "[0 a 0 b -1 c ]",
                             "[0 -1 b ]", "[0 a -1 ]", "a ] [0 b -1 c"}) {
    CAPTURE(faulty);
    CHECK_FALSE(is_accepted(tree_of(faulty), 3));
  }
}

}  // namespace langdu::translation
