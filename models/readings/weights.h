#pragma once

#include <array>
#include <string>
#include <vector>

#include "core/text/text_file.h"
#include "models/readings/features.h"
#include "models/readings/testimony.h"
#include "models/stage/costs.h"

namespace langdu::readings {

/// The parameters of a log-linear model of readings, as costs: the lower, the likelier.
struct Weights {
  struct Specific {
    Feature feature;
    Pinyin reading;
    ShortCost cost = 0;
  };

  std::array<ShortCost, Testimony::kKinds> votes{};
  std::vector<Specific> specific;
};

/// Rows of hanzi, reading, look and values with their costs, in an order that does not depend on
/// ids.
std::string weights_text(const Weights& weights, const HanziTable& hanzi);
/// Leaves out what concerns hanzi that the table lacks.
Weights parse_weights(const TextFile& file, const HanziTable& hanzi);

}  // namespace langdu::readings
