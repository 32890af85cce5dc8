#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include "core/image/image.h"
#include "core/image/perfect_hash.h"
#include "models/readings/weights.h"

namespace langdu::readings {

/// No hanzi has more.
inline constexpr std::size_t kMostReadings = 8;

/// The parallel arcs of one hanzi in the lattice of readings.
class Arcs {
 public:
  struct Arc {
    Pinyin reading;
    Cost cost = 0;
  };

  /// Adds to the cost of the reading's arc.
  void charge(Pinyin reading, Cost cost) {
    std::size_t index = 0;
    while (index < size_ && arcs_[index].reading != reading) ++index;
    if (index == arcs_.size()) return;
    if (index == size_) arcs_[size_++].reading = reading;
    arcs_[index].cost += cost;
  }

  std::span<const Arc> all() const { return {arcs_.data(), size_}; }

 private:
  std::array<Arc, kMostReadings> arcs_{};
  std::size_t size_ = 0;
};

/// A frozen model. Each hanzi has a small hash table of its own, from a feature to a row of costs
/// for all its readings, so the common ones stay in the cache. Immutable; scoring allocates
/// nothing.
class Classifier {
 public:
  /// Adds the sections "readings/NAME-...".
  static void compile(std::string_view name, const Weights& weights, const HanziTable& hanzi,
                      ImageWriter& image);

  Classifier(const Image& image, std::string_view name);

  bool knows(HanziId hanzi) const { return table_ids_[hanzi] != 0; }
  bool has_feature(const Feature& feature) const;

  /// An arc for each reading that a vote or a feature speaks for, the first vote's first.
  Arcs arcs(const Site& site, std::span<const Vote> votes) const;

 private:
  /// A feature's key without its hanzi, then a bit for each reading that it has a cost for.
  using Slot = std::uint64_t;

  /// Its slots and its rows of costs come after one of each that is empty.
  struct Table {
    PerfectHash hash;
    Looks looks = 0;  ///< Those that have any feature.
    std::uint32_t first_slot = 0;
    std::uint32_t first_cost = 0;
    Cost unit = 1;  ///< Of its costs.
    std::uint32_t width = 0;
    std::array<Pinyin, kMostReadings> readings{};
  };

  class Writer;

  std::span<const std::uint16_t> table_ids_;  // By hanzi.
  std::span<const Table> tables_;
  std::span<const std::uint32_t> multipliers_;
  std::span<const Slot> slots_;
  std::span<const ShortCost> costs_;
  const std::array<ShortCost, Testimony::kKinds>* vote_costs_;
};

}  // namespace langdu::readings
