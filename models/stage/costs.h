#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "models/utterance/units.h"

namespace langdu {

/// A cost as the image stores it.
using ShortCost = std::int16_t;
inline constexpr ShortCost kImpossible = 32767;

inline ShortCost cost_of_nats(double nats) {
  return static_cast<ShortCost>(
      std::clamp<double>(std::round(nats * kCostsPerNat), -kImpossible, kImpossible));
}

/// kImpossible for a probability of 0.
inline ShortCost cost_of(double probability) { return cost_of_nats(-std::log(probability)); }

}  // namespace langdu
