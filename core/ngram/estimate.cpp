#include "core/ngram/estimate.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/ngram/counts.h"

namespace langdu::ngram {
namespace {

/// What is taken from a count of 0, 1, 2, and 3 or more.
using Discounts = std::array<double, 4>;

/// How many n-grams of one length have each count up to 4.
using CountsOfCounts = std::array<double, 5>;

Discounts discounts_from(const CountsOfCounts& have, double factor) {
  constexpr double kLeast = 0.05;
  constexpr double kMostOfCount = 0.99;
  const bool too_sparse = std::find(have.begin() + 1, have.end(), 0) != have.end();
  Discounts discounts{};
  for (std::size_t k = 1; k < discounts.size(); ++k) {
    const auto count = static_cast<double>(k);
    const double discount = too_sparse ? count / 2
                                       : count - (count + 1) * have[1] / (have[1] + 2 * have[2]) *
                                                     have[k + 1] / have[k];
    discounts[k] = std::clamp(discount * factor, kLeast, count * kMostOfCount);
  }
  return discounts;
}

class KneserNey {
 public:
  KneserNey(std::vector<CountedGram> grams, const Estimation& estimation)
      : grams_(std::move(grams)), counts_(grams_.size()), masses_(grams_.size()) {
    count_contexts();
    std::vector<CountsOfCounts> have(grams_.back().length + 1);
    auto vocabulary = static_cast<double>(estimation.unseen_labels);
    for (std::size_t i = 1; i < grams_.size(); ++i) {
      if (counts_[i] < have[0].size()) ++have[grams_[i].length][counts_[i]];
      if (grams_[i].length == 1) ++vocabulary;
    }
    uniform_ = 1 / vocabulary;
    for (const CountsOfCounts& each : have) {
      discounts_.push_back(discounts_from(each, estimation.discounting));
    }
    for (std::size_t i = 1; i < grams_.size(); ++i) {
      masses_[grams_[i].history].total += counts_[i];
      masses_[grams_[i].history].spare += discount(i);
    }
  }

  /// From the longest n-grams down. One that is a part of a survivor survives.
  void prune(double least_gain) {
    std::vector<bool> needed(grams_.size());
    for (std::size_t i = grams_.size() - 1; grams_[i].length > 1; --i) {
      if (!needed[i] && drop_if_weak(i, least_gain)) continue;
      needed[grams_[i].history] = true;
      needed[grams_[i].suffix] = true;
    }
  }

  Table table() const {
    std::vector<double> probabilities(grams_.size(), uniform_);
    std::vector<std::uint32_t> new_index(grams_.size());
    Table table = {{0, kBoundary, cost_of(uniform_ * masses_[0].spare / masses_[0].total), 0}};
    for (std::size_t i = 1; i < grams_.size(); ++i) {
      if (counts_[i] == 0) continue;
      const CountedGram& gram = grams_[i];
      probabilities[i] = interpolate(i, probabilities[gram.suffix]);
      new_index[i] = static_cast<std::uint32_t>(table.size());
      table.push_back({new_index[gram.history], gram.label, cost_of(probabilities[i]), 0});
      if (gram.history == 0) continue;
      const Mass& mass = masses_[gram.history];
      table[new_index[gram.history]].backoff_cost = cost_of(mass.spare / mass.total);
    }
    return table;
  }

 private:
  /// The counts after one history, and the part of them that goes to the shorter history.
  struct Mass {
    double total = 0;
    double spare = 0;
  };

  static float cost_of(double probability) { return static_cast<float>(-std::log(probability)); }

  /// An n-gram counts once for each label that precedes it, or if none does, for each occurrence.
  void count_contexts() {
    for (const CountedGram& gram : grams_) ++counts_[gram.suffix];
    for (std::size_t i = 1; i < grams_.size(); ++i) {
      if (counts_[i] == 0) counts_[i] = grams_[i].count;
    }
  }

  double discount(std::size_t i) const {
    return discounts_[grams_[i].length][std::min<std::size_t>(counts_[i], 3)];
  }

  double interpolate(std::size_t i, double shorter) const {
    const Mass& mass = masses_[grams_[i].history];
    return (counts_[i] - discount(i) + mass.spare * shorter) / mass.total;
  }

  double probability(std::size_t i) const {
    return i == 0 ? uniform_ : interpolate(i, probability(grams_[i].suffix));
  }

  bool drop_if_weak(std::size_t i, double least_gain) {
    const std::size_t suffix = grams_[i].suffix;
    Mass& own = masses_[grams_[i].history];
    Mass& shorter = masses_[grams_[suffix].history];
    const std::array<Mass, 2> before = {own, shorter};
    const std::uint32_t count = counts_[i];
    const double kept = probability(i);

    own.spare += count - discount(i);
    counts_[i] = 0;
    shorter.spare -= discount(suffix);
    counts_[suffix] += count - 1;
    shorter.spare += discount(suffix);
    shorter.total += count - 1;
    if (grams_[i].count * std::log(kept / probability(i)) < least_gain) return true;

    own = before[0];
    shorter = before[1];
    counts_[i] = count;
    counts_[suffix] -= count - 1;
    return false;
  }

  std::vector<CountedGram> grams_;
  std::vector<std::uint32_t> counts_;  // 0 for an n-gram that was dropped.
  std::vector<Mass> masses_;
  std::vector<Discounts> discounts_;  // For each length.
  double uniform_ = 0;
};

}  // namespace

Table estimate(std::span<const Labels> sentences, const Estimation& estimation) {
  if (estimation.order == 0) throw Error(Fault::kArgument, "an n-gram model's order is at least 1");
  if (sentences.empty()) throw Error(Fault::kInput, "there is no text to estimate n-grams from");
  KneserNey smoothed(count_grams(sentences, estimation.order), estimation);
  if (estimation.pruning > 0) smoothed.prune(estimation.pruning);
  return smoothed.table();
}

}  // namespace langdu::ngram
