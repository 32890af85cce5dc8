#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "models/recognition/context_dependency.h"
#include "models/recognition/phone_statistics.h"

namespace langdu::recognition {

/// Hidden Markov models of triphones over quantized frames, each three states in a row with loops
/// (Pereira, Riley and Sproat 1994, figure 2b). A state is smoothed towards the same state in all
/// contexts, which also stands in where a context was never seen. Immutable.
class PhoneModels {
 public:
  /// Labels phones as `table` does, which must have them all and outlive this.
  PhoneModels(const PhoneStatistics& statistics, const fst::SymbolTable& table);

  const TriphoneLabels& triphones() const { return triphones_; }
  /// Those that have a model.
  const Labels& phones() const { return phones_; }
  /// The greatest label of an observation that training saw.
  Label last_observation() const { return columns_ - 1; }

  /// States that emit alike share a distribution. They are numbered from 0.
  std::uint32_t distribution_of(TiedState state) const { return rows_[place_of(state)]; }
  std::size_t distribution_count() const { return costs_.size() / columns_; }

  float observation_cost(std::size_t distribution, Label observation) const {
    return costs_[distribution * columns_ + (observation < columns_ ? observation : 0)];
  }
  float observation_cost(TiedState state, Label observation) const {
    return observation_cost(distribution_of(state), observation);
  }
  float staying_cost(TiedState state) const { return durations_[pool_of(state)].staying; }
  float leaving_cost(TiedState state) const { return durations_[pool_of(state)].leaving; }

 private:
  struct Duration {
    float staying = 0;
    float leaving = 0;
  };

  static std::size_t pool_of(TiedState state) {
    return state.phone * kStatesPerPhone + static_cast<std::size_t>(state.phase);
  }
  std::size_t place_of(TiedState state) const {
    return pool_of(state) * (triphones_.radix() + 1) +
           std::min(state.neighbour, triphones_.radix());
  }

  /// Adds a row of costs from the tally and `weight` observations that are shared out as in
  /// `prior`.
  std::uint32_t add_row(const PhoneStatistics::Tally& tally, std::uint32_t prior, double weight);
  void add_pool(TiedState state, const PhoneStatistics::Tally& tally);

  TriphoneLabels triphones_;
  Labels phones_;
  Label columns_ = 1;  // Column 0 is for any observation beyond the last.
  std::vector<float> costs_;
  std::vector<std::uint32_t> rows_;
  std::vector<Duration> durations_;
};

}  // namespace langdu::recognition
