#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "core/trees/learn.h"

namespace langdu::trees {

/// One occurrence of a symbol.
struct Example {
  std::vector<QuestionId> yeses;  ///< In order.
  std::uint32_t output = 0;       ///< Counts from 0 among the symbol's outputs.
  float weight = 1;

  bool answers(QuestionId question) const;
};

struct TrainingSet {
  std::vector<Example> examples;
  std::vector<OutputId> outputs;
  std::size_t question_count = 0;
};

/// A tree while it is being learned, in preorder.
struct GrownNode {
  bool is_leaf() const { return no == 0; }

  QuestionId question = 0;
  std::uint32_t no = 0;
  std::vector<double> sums;  ///< Of the statistics of the examples that reach it.
};
using GrownTree = std::vector<GrownNode>;

/// What a tree is grown on. Each example has a row of `width` numbers, the first being its weight.
struct Objective {
  std::size_t width;
  std::vector<float> rows;
  /// How good a leaf with these sums of rows would be.
  std::function<double(std::span<const double>)> score;
};

/// Splits the `members` of the set by the question that raises the score most, for as long as one
/// raises it. Of two that tie, it takes the one that was asked first.
GrownTree grow(const TrainingSet& set, std::vector<std::uint32_t> members,
               const Objective& objective, const LearningOptions& options);

/// As a tree file writes it.
float rounded_cost(double cost);

/// These leave the trees' symbol to the caller.
Tree learn_classification_tree(const TrainingSet& set, const LearningOptions& options);
std::vector<Tree> learn_boosted_trees(const TrainingSet& set, const LearningOptions& options,
                                      const Progress& progress);

}  // namespace langdu::trees
