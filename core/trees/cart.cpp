#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <utility>

#include "core/trees/grow.h"

namespace langdu::trees {
namespace {

/// What a leaf may have to gain in log likelihood to stay, from the mildest pruning to the hardest.
constexpr std::array<double, 13> kLeafPrices = {0.5, 1, 2, 3, 4, 6, 8, 12, 16, 32, 64, 128, 1e30};

/// The sums are the total weight and then that of each output.
double log_likelihood(std::span<const double> sums) {
  double total = 0;
  for (const double count : sums.subspan(1)) {
    if (count > 1e-9) total += count * std::log(count / sums[0]);
  }
  return total;
}

Objective entropy_objective(const TrainingSet& set) {
  const std::size_t width = 1 + set.outputs.size();
  Objective objective{width, std::vector<float>(set.examples.size() * width), log_likelihood};
  for (std::size_t i = 0; i < set.examples.size(); ++i) {
    const Example& example = set.examples[i];
    objective.rows[i * width] = objective.rows[i * width + 1 + example.output] = example.weight;
  }
  return objective;
}

using Distribution = std::vector<double>;

/// Each node's counts, smoothed by adding a few examples that are spread as in its parent.
std::vector<Distribution> distributions_of(const GrownTree& tree) {
  constexpr double kRootPrior = 0.1;
  constexpr double kParentPrior = 3;
  const std::size_t output_count = tree.front().sums.size() - 1;
  std::vector<Distribution> all(tree.size(), Distribution(output_count, 1.0 / output_count));
  for (std::size_t at = 0; at < tree.size(); ++at) {
    const double prior = at == 0 ? kRootPrior : kParentPrior;
    for (std::size_t i = 0; i < output_count; ++i) {
      all[at][i] = (tree[at].sums[1 + i] + prior * all[at][i]) / (tree[at].sums[0] + prior);
    }
    if (!tree[at].is_leaf()) all[at + 1] = all[tree[at].no] = all[at];
  }
  return all;
}

/// Which nodes stay branches in the subtree with the best likelihood less `price` for each leaf.
std::vector<bool> surviving_branches(const GrownTree& tree, double price) {
  std::vector<bool> survives(tree.size());
  std::vector<double> values(tree.size());
  for (std::size_t at = tree.size(); at-- > 0;) {
    values[at] = log_likelihood(tree[at].sums);
    if (tree[at].is_leaf()) continue;
    const double split = values[at + 1] + values[tree[at].no] - price;
    survives[at] = split > values[at];
    values[at] = std::max(values[at], split);
  }
  return survives;
}

double cross_validated_price(const TrainingSet& set, const Objective& objective,
                             const LearningOptions& options) {
  constexpr std::size_t kFolds = 5;
  std::array<double, kLeafPrices.size()> losses{};
  for (std::size_t fold = 0; fold < kFolds; ++fold) {
    std::vector<std::uint32_t> training;
    std::vector<std::uint32_t> held_out;
    for (std::uint32_t i = 0; i < set.examples.size(); ++i) {
      (i * kFolds / set.examples.size() == fold ? held_out : training).push_back(i);
    }
    const GrownTree tree = grow(set, std::move(training), objective, options);
    const std::vector<Distribution> distributions = distributions_of(tree);
    for (std::size_t i = 0; i < kLeafPrices.size(); ++i) {
      const std::vector<bool> survives = surviving_branches(tree, kLeafPrices[i]);
      for (const std::uint32_t member : held_out) {
        const Example& example = set.examples[member];
        std::size_t at = 0;
        while (survives[at]) at = example.answers(tree[at].question) ? at + 1 : tree[at].no;
        losses[i] -= example.weight * std::log(distributions[at][example.output]);
      }
    }
  }
  // Of equals, the smallest tree.
  return kLeafPrices[losses.rend() - std::min_element(losses.rbegin(), losses.rend()) - 1];
}

std::vector<Outcome> likely_outcomes(const Distribution& distribution, const TrainingSet& set,
                                     double least_probability) {
  const double least =
      std::min(least_probability, *std::max_element(distribution.begin(), distribution.end()));
  double kept = 0;
  for (const double probability : distribution) kept += probability >= least ? probability : 0;
  std::vector<Outcome> outcomes;
  for (std::size_t i = 0; i < distribution.size(); ++i) {
    if (distribution[i] < least) continue;
    outcomes.push_back({set.outputs[i], rounded_cost(std::log(kept / distribution[i]))});
  }
  std::stable_sort(outcomes.begin(), outcomes.end(),
                   [](const Outcome& a, const Outcome& b) { return a.cost < b.cost; });
  return outcomes;
}

bool are_same_leaves(const Node& a, const Node& b) {
  return a.is_leaf() && a.outcomes == b.outcomes;
}

}  // namespace

Tree learn_classification_tree(const TrainingSet& set, const LearningOptions& options) {
  const Objective objective = entropy_objective(set);
  std::vector<std::uint32_t> members(set.examples.size());
  std::iota(members.begin(), members.end(), 0);
  const GrownTree grown = grow(set, std::move(members), objective, options);
  const std::vector<Distribution> distributions = distributions_of(grown);
  const std::vector<bool> survives =
      surviving_branches(grown, cross_validated_price(set, objective, options));

  std::vector<Node> nodes;
  const std::function<void(std::size_t)> copy = [&](std::size_t at) {
    if (!survives[at]) {
      return nodes.push_back(
          {0, 0, likely_outcomes(distributions[at], set, options.least_probability)});
    }
    const std::size_t branch = nodes.size();
    nodes.push_back({grown[at].question, 0, {}});
    copy(at + 1);
    nodes[branch].no = static_cast<std::uint32_t>(nodes.size());
    copy(grown[at].no);
    // A split may have concerned only outputs that are too rare to keep.
    if (are_same_leaves(nodes[branch + 1], nodes[nodes[branch].no])) {
      nodes[branch] = nodes[branch + 1];
      nodes.resize(branch + 1);
    }
  };
  copy(0);
  return {"", std::move(nodes)};
}

}  // namespace langdu::trees
