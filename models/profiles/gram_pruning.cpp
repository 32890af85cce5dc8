#include "models/profiles/gram_pruning.h"

#include <cmath>
#include <limits>
#include <numeric>

#include "models/profiles/keep_best.h"

namespace langdu {
namespace {

using ngram::Gram;

/// Backs off within a table, by the table's costs as they are at the time.
class Suffixes {
 public:
  explicit Suffixes(const ngram::Table& table)
      : table_(table), bounds_(ngram::extension_bounds(table)), suffixes_(table.size()) {
    for (std::size_t index = 1; index < table.size(); ++index) {
      if (table[index].history != 0) suffixes_[index] = back_off(table[index]).gram;
    }
  }

  std::span<const Gram> extensions(std::size_t gram) const {
    return {table_.data() + bounds_[gram], table_.data() + bounds_[gram + 1]};
  }

  /// Of the n-gram's last label, when the first of its history is forgotten.
  double shorter_cost(const Gram& gram) const { return back_off(gram).cost; }

 private:
  struct Found {
    std::uint32_t gram;
    double cost;
  };

  Found back_off(const Gram& gram) const {
    double cost = 0;
    for (std::uint32_t history = suffixes_[gram.history];; history = suffixes_[history]) {
      const std::span<const Gram> next = extensions(history);
      const auto found = std::ranges::lower_bound(next, gram.label, {}, &Gram::label);
      if (found != next.end() && found->label == gram.label) {
        return {static_cast<std::uint32_t>(&*found - table_.data()), cost + found->cost};
      }
      if (history == 0) return {0, cost + table_[0].cost};
      cost += table_[history].backoff_cost;
    }
  }

  const ngram::Table& table_;
  std::vector<std::uint32_t> bounds_;
  std::vector<std::uint32_t> suffixes_;
};

// An n-gram's probability times what it saves against backing off. A history is worth as much as
// its best extension.
std::vector<double> worth_of_grams(const ngram::Table& table) {
  const Suffixes suffixes(table);
  std::vector<double> probabilities(table.size(), 1);
  std::vector<double> worth(table.size(), std::numeric_limits<double>::infinity());
  for (std::size_t index = 1; index < table.size(); ++index) {
    const Gram& gram = table[index];
    probabilities[index] = probabilities[gram.history] * std::exp(-double{gram.cost});
    if (gram.history == 0) continue;
    worth[index] = probabilities[index] * (suffixes.shorter_cost(gram) - gram.cost);
  }
  for (std::size_t index = table.size(); index-- > 1;) {
    worth[table[index].history] = std::max(worth[table[index].history], worth[index]);
  }
  return worth;
}

// Shorter histories come first in a table, so those that one backs off to are already settled.
void renormalize(ngram::Table& table) {
  constexpr double kLeastMass = 1e-4;  // Stored costs are rounded, so a sum may pass one.
  const Suffixes suffixes(table);
  for (std::size_t index = 1; index < table.size(); ++index) {
    double left = 1;
    double left_below = 1;
    for (const Gram& gram : suffixes.extensions(index)) {
      left -= std::exp(-double{gram.cost});
      left_below -= std::exp(-suffixes.shorter_cost(gram));
    }
    table[index].backoff_cost =
        static_cast<float>(std::log(std::max(left_below, kLeastMass) / std::max(left, kLeastMass)));
  }
}

}  // namespace

ngram::Table prune_grams(const ngram::Table& table, std::size_t count) {
  if (table.size() <= count) return table;
  const std::vector<double> worth = worth_of_grams(table);
  std::vector<std::uint32_t> kept(table.size());
  std::iota(kept.begin(), kept.end(), 0);
  const std::size_t unigrams_end = ngram::extension_bounds(table)[1];
  keep_best(kept, std::max(count, unigrams_end), [&](std::uint32_t index) { return worth[index]; });

  ngram::Table pruned;
  std::vector<std::uint32_t> renumbered(table.size());
  for (const std::uint32_t index : kept) {
    renumbered[index] = static_cast<std::uint32_t>(pruned.size());
    pruned.push_back(table[index]);
    pruned.back().history = renumbered[table[index].history];
  }
  renormalize(pruned);
  return pruned;
}

}  // namespace langdu
