#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/trees/grow.h"

namespace langdu::trees {
namespace {

/// Newton boosting of the multinomial log loss. An example's row holds its weight and then, for
/// each output, the loss's slope and curvature in that output's cost.
class Booster {
 public:
  Booster(const TrainingSet& set, const LearningOptions& options)
      : set_(set),
        options_(options),
        output_count_(set.outputs.size()),
        costs_(set.examples.size() * output_count_),
        objective_{1 + 2 * output_count_, {}, [this](auto sums) { return score(sums); }} {}

  Tree next_tree() {
    differentiate();
    std::vector<std::uint32_t> members(set_.examples.size());
    std::iota(members.begin(), members.end(), 0);
    Tree tree;
    for (const GrownNode& node : grow(set_, members, objective_, options_)) {
      tree.nodes.push_back({node.question, node.no, {}});
      if (node.is_leaf()) tree.nodes.back().outcomes = newton_step(node.sums);
    }
    double* cost = costs_.data();
    for (const Example& example : set_.examples) {
      const Node& leaf = tree.leaf([&](QuestionId question) { return example.answers(question); });
      for (const Outcome& outcome : leaf.outcomes) *cost++ += outcome.cost;
    }
    return tree;
  }

 private:
  void differentiate() {
    objective_.rows.clear();
    std::vector<double> odds(output_count_);
    const double* costs = costs_.data();
    for (const Example& example : set_.examples) {
      const double least = *std::min_element(costs, costs + output_count_);
      for (double& value : odds) value = std::exp(least - *costs++);
      const double total = std::accumulate(odds.begin(), odds.end(), 0.0);
      objective_.rows.push_back(example.weight);
      for (std::size_t i = 0; i < output_count_; ++i) {
        const auto probability = static_cast<float>(odds[i] / total);
        const float truth = i == example.output ? 1 : 0;
        objective_.rows.push_back(example.weight * (truth - probability));
        objective_.rows.push_back(example.weight * probability * (1 - probability));
      }
    }
  }

  double best_change(std::span<const double> sums, std::size_t output) const {
    constexpr double kLeastCurvature = 1e-3;
    return -sums[1 + 2 * output] /
           std::max(sums[2 + 2 * output] + options_.regularization, kLeastCurvature);
  }

  double score(std::span<const double> sums) const {
    double total = 0;
    for (std::size_t i = 0; i < output_count_; ++i) total -= sums[1 + 2 * i] * best_change(sums, i);
    return total;
  }

  /// Only differences of cost matter, so the least is made 0.
  std::vector<Outcome> newton_step(std::span<const double> sums) const {
    std::vector<double> changes;
    for (std::size_t i = 0; i < output_count_; ++i) changes.push_back(best_change(sums, i));
    const double least = *std::min_element(changes.begin(), changes.end());
    std::vector<Outcome> outcomes;
    for (std::size_t i = 0; i < output_count_; ++i) {
      outcomes.push_back(
          {set_.outputs[i], rounded_cost(options_.learning_rate * (changes[i] - least))});
    }
    return outcomes;
  }

  const TrainingSet& set_;
  const LearningOptions& options_;
  std::size_t output_count_;
  std::vector<double> costs_;  // Of each output for each example, by the trees so far.
  Objective objective_;
};

}  // namespace

std::vector<Tree> learn_boosted_trees(const TrainingSet& set, const LearningOptions& options,
                                      const Progress& progress) {
  Booster booster(set, options);
  std::vector<Tree> trees;
  while (trees.size() < options.trees_per_symbol) {
    trees.push_back(booster.next_tree());
    progress.report("boosting", trees.size(), options.trees_per_symbol);
  }
  return trees;
}

}  // namespace langdu::trees
