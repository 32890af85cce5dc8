#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/image/image.h"
#include "core/text/text_file.h"
#include "models/readings/features.h"
#include "models/readings/reading_table.h"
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

/// Adds the sections "readings/NAME-...".
void compile_classifier(std::string_view name, const Weights& weights, const HanziTable& hanzi,
                        ImageWriter& image);

/// The parallel arcs of one hanzi in the lattice of readings.
class Arcs {
 public:
  struct Arc {
    Pinyin reading;
    Cost cost = 0;
  };

  /// Adds to the cost of the reading's arc. No hanzi has more readings than there is room for.
  void charge(Pinyin reading, Cost cost) {
    std::size_t index = 0;
    while (index < size_ && arcs_[index].reading != reading) ++index;
    if (index == arcs_.size()) return;
    if (index == size_) arcs_[size_++].reading = reading;
    arcs_[index].cost += cost;
  }

  std::span<const Arc> all() const { return {arcs_.data(), size_}; }

 private:
  std::array<Arc, 8> arcs_{};
  std::size_t size_ = 0;
};

/// A frozen model. Immutable; scoring a site allocates nothing.
class Classifier {
 public:
  Classifier(const Image& image, std::string_view name);

  bool knows(HanziId hanzi) const { return looks_[hanzi] != 0; }
  bool has_feature(const Feature& feature) const;

  /// An arc for each reading that a vote or a feature speaks for, the first vote's first.
  Arcs arcs(const Site& site, std::span<const Vote> votes, Features& room) const;

 private:
  std::span<const Looks> looks_;  // By hanzi: those that have any feature.
  const std::array<ShortCost, Testimony::kKinds>* vote_costs_;
  ReadingTable costs_;
};

}  // namespace langdu::readings
