#include "models/names/good_turing.h"

#include <algorithm>
#include <map>

namespace langdu {
namespace {

struct Tally {
  double size = 0;
  double once = 0;
  double unseen = 0;
};

// The line through the origin that predicts a class's singletons from its size counts for as much
// as the class's own number.
double smoothed_once(const Tally& tally, const Tally& all) {
  return (tally.once + tally.size * all.once / all.size) / 2;
}

}  // namespace

std::vector<double> good_turing_by_class(std::span<const double> counts,
                                         std::span<const std::size_t> classes) {
  std::map<std::size_t, Tally> tallies;
  Tally all;
  double total = 0;
  for (std::size_t item = 0; item < counts.size(); ++item) {
    for (Tally* tally : {&tallies[classes[item]], &all}) {
      tally->size += 1;
      tally->once += counts[item] == 1 ? 1 : 0;
      tally->unseen += counts[item] == 0 ? 1 : 0;
    }
    total += counts[item];
  }
  double smoothed_total = 0;
  for (const auto& [name, tally] : tallies) {
    if (tally.unseen > 0) smoothed_total += smoothed_once(tally, all);
  }
  const double unseen_share = smoothed_total > 0 ? all.once / total : 0;

  std::vector<double> probabilities(counts.size());
  for (std::size_t item = 0; item < counts.size(); ++item) {
    const Tally& tally = tallies[classes[item]];
    if (counts[item] > 0) {
      probabilities[item] = (1 - unseen_share) * counts[item] / total;
    } else if (unseen_share > 0) {
      probabilities[item] =
          unseen_share * smoothed_once(tally, all) / smoothed_total / tally.unseen;
    }
  }
  return probabilities;
}

}  // namespace langdu
