#include "models/recognition/phone_models.h"

#include <cmath>
#include <map>

namespace langdu::recognition {
namespace {

// How many frames of evidence it takes to outweigh the broader estimate.
constexpr double kUniformWeight = 30;
constexpr double kPooledWeight = 30;

double frames_in(const PhoneStatistics::Tally& tally) {
  std::size_t frames = 0;
  for (const auto& [observation, count] : tally.observations) frames += count;
  return static_cast<double>(frames);
}

}  // namespace

PhoneModels::PhoneModels(const PhoneStatistics& statistics, const fst::SymbolTable& table)
    : triphones_(table),
      rows_(table.size() * kStatesPerPhone * (table.size() + 1)),
      durations_(table.size() * kStatesPerPhone) {
  const auto relabelled = [&](Label phone) {
    return phone == kAnyNeighbour ? phone : table.find(statistics.phones.name(phone)).value();
  };
  std::map<TiedState, PhoneStatistics::Tally> pools;
  for (const auto& [state, tally] : statistics.tallies) {
    PhoneStatistics::Tally& pool = pools[{relabelled(state.phone), state.phase}];
    pool.visits += tally.visits;
    for (const auto& [observation, count] : tally.observations) {
      pool.observations[observation] += count;
      columns_ = std::max(columns_, observation + 1);
    }
  }
  costs_.assign(columns_, static_cast<float>(std::log(columns_)));  // Row 0 is uniform.
  for (const auto& [state, tally] : pools) add_pool(state, tally);
  for (const auto& [state, tally] : statistics.tallies) {
    if (state.neighbour == kAnyNeighbour) continue;
    const Label phone = relabelled(state.phone);
    rows_[place_of({phone, state.phase, relabelled(state.neighbour)})] =
        add_row(tally, rows_[place_of({phone, state.phase})], kPooledWeight);
  }
}

void PhoneModels::add_pool(TiedState state, const PhoneStatistics::Tally& tally) {
  if (phones_.empty() || phones_.back() != state.phone) phones_.push_back(state.phone);
  const std::uint32_t row = add_row(tally, 0, kUniformWeight);
  std::fill_n(&rows_[place_of({state.phone, state.phase, kEpsilon})], triphones_.radix() + 1, row);
  const double leaving = (static_cast<double>(tally.visits) + 1) / (frames_in(tally) + 2);
  durations_[pool_of(state)] = {static_cast<float>(-std::log1p(-leaving)),
                                static_cast<float>(-std::log(leaving))};
}

std::uint32_t PhoneModels::add_row(const PhoneStatistics::Tally& tally, std::uint32_t prior,
                                   double weight) {
  const std::size_t first = costs_.size();
  const std::size_t first_prior = std::size_t{prior} * columns_;
  const double total = frames_in(tally) + weight;
  const auto discount = static_cast<float>(std::log(total / weight));
  costs_.resize(first + columns_);
  for (Label i = 0; i < columns_; ++i) costs_[first + i] = costs_[first_prior + i] + discount;
  for (const auto& [observation, count] : tally.observations) {
    float& cost = costs_[first + observation];
    cost = static_cast<float>(fst::log_sum(cost, std::log(total / static_cast<double>(count))));
  }
  return static_cast<std::uint32_t>(first / columns_);
}

}  // namespace langdu::recognition
