#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "core/fst/arc.h"
#include "core/rules/compiler.h"

namespace langdu::trees {

using rules::ClassId;
using rules::ContextSide;

/// Whether one of `strings` ends just before the symbol, or begins just after it.
struct Question {
  ContextSide side;
  rules::ExpressionPtr strings;
  std::string text;  ///< As the tree file has it.
};

using QuestionId = std::uint32_t;

/// A number from a forest's table of outputs. Epsilon deletes the symbol.
using OutputId = fst::Label;

struct Outcome {
  OutputId output;
  float cost;

  bool operator==(const Outcome&) const = default;
};

/// A branch or, if it has outcomes, a leaf. The branch for yes follows it in its tree.
struct Node {
  bool is_leaf() const { return !outcomes.empty(); }

  QuestionId question = 0;
  std::uint32_t no = 0;
  std::vector<Outcome> outcomes;
};

/// Says how to rewrite one symbol in any context.
struct Tree {
  std::string symbol;
  std::vector<Node> nodes;  ///< In preorder.

  /// A binary tree has one leaf more than it has branches.
  std::size_t leaf_count() const { return (nodes.size() + 1) / 2; }

  /// The leaf that `answer(question)` leads to.
  template <class Answer>
  const Node& leaf(Answer answer) const {
    std::size_t at = 0;
    while (!nodes[at].is_leaf()) at = answer(nodes[at].question) ? at + 1 : nodes[at].no;
    return nodes[at];
  }
};

}  // namespace langdu::trees
