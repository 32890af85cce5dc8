#include "models/explanation/certainty.h"

#include <cmath>

#include "models/engine/engine.h"

namespace langdu {

Certainty certainty_of(const Engine& /*engine*/, const Utterance& utterance, std::size_t syllable) {
  const Syllable& found = utterance.syllables[syllable];
  if (!found.runner_up) return {};
  return {1 / (1 + std::exp(-found.margin * kCostPerMargin / kCostsPerNat)), found.runner_up};
}

}  // namespace langdu
