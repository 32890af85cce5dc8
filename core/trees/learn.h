#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "core/progress.h"
#include "core/trees/forest.h"

namespace langdu::trees {

/// A string, and what each of its symbols became: an output, "<eps>" if it was deleted, or nothing
/// if it is only context.
struct Sample {
  std::vector<std::string> input;
  std::vector<std::string> output;
  float weight = 1;
};

struct LearningOptions {
  std::size_t most_depth = 24;
  double least_examples = 5;  ///< In a leaf, by their weight.

  /// With 1, each symbol gets one classification tree (Breiman et al. 1984), whose costs are
  /// negative log probabilities. It is grown by entropy and pruned by cost-complexity, as far as
  /// five-fold cross-validation over consecutive samples advises.
  ///
  /// With more, it gets that many boosted trees (Friedman 2001), best kept about 6 deep. The sums
  /// of their costs are negative log probabilities but for a constant at each position.
  std::size_t trees_per_symbol = 1;

  double least_probability = 0.02;  ///< A classification tree's leaf omits rarer outputs.
  double learning_rate = 0.2;       ///< Of boosting.
  double regularization = 5;        ///< Of boosting: the squared-cost penalty on a leaf.
};

/// Learns trees from the questions that `questions` asks, for each symbol that has outputs in the
/// samples. Returns a tree file with the same definitions and the new trees; the same arguments
/// give the same text. After answering every question for every example, a level of a tree takes
/// time in proportion to the answers that are yes, times the symbol's outputs.
std::string learn_trees(const Forest& questions, std::span<const Sample> samples,
                        const LearningOptions& options = {}, const Progress& progress = {});

}  // namespace langdu::trees
