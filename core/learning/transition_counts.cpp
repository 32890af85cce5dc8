#include "core/learning/transition_counts.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace langdu::learning {
namespace {

/// The pooled probabilities weigh as much as this many of a state's own moves.
constexpr double kPooledWeight = 10;

double x_log_x(double x) { return x > 0 ? x * std::log(x) : 0; }

/// How much the sum of x log x grows when two counts become one.
double pooling_gain(double a, double b) { return x_log_x(a + b) - x_log_x(a) - x_log_x(b); }

}  // namespace

TransitionCounts::TransitionCounts(std::vector<Move> moves, std::size_t state_count)
    : moves_(std::move(moves)),
      tied_to_(state_count),
      counts_(state_count * moves_.size()),
      totals_(state_count),
      pooled_(moves_.size(), 1),
      pooled_total_(static_cast<double>(moves_.size())) {
  std::iota(tied_to_.begin(), tied_to_.end(), 0);
}

TransitionCounts::Row TransitionCounts::row(std::size_t state) const {
  Row result;
  result.own_ = &counts_[state * moves_.size()];
  result.pooled_ = pooled_.data();
  result.own_share_ = 1 / (totals_[state] + kPooledWeight);
  result.pooled_share_ = result.own_share_ * kPooledWeight / pooled_total_;
  return result;
}

std::span<float> TransitionCounts::counts_of(std::size_t state) {
  return std::span(counts_).subspan(state * moves_.size(), moves_.size());
}

void TransitionCounts::add(std::span<const MoveId> path, float times) {
  std::size_t state = tied_to_[0];
  for (std::size_t i = 0; i <= path.size(); ++i) {
    const std::uint32_t move = index_of(i < path.size() ? path[i] : kEndOfWord);
    counts_of(state)[move] += times;
    totals_[state] += times;
    pooled_[move] += times;
    pooled_total_ += times;
    state = tied_to_[moves_[move].state];
  }
}

std::size_t TransitionCounts::likest(std::size_t state, std::span<const std::size_t> others) {
  const std::span<const float> own = counts_of(state);
  std::size_t best = others.front();
  double least = std::numeric_limits<double>::infinity();
  for (const std::size_t other : others) {
    const std::span<const float> theirs = counts_of(other);
    double loss = pooling_gain(totals_[state], totals_[other]);
    for (std::size_t move = 0; move < own.size(); ++move) {
      if (own[move] > 0 && theirs[move] > 0) loss -= pooling_gain(own[move], theirs[move]);
    }
    if (loss >= least) continue;
    least = loss;
    best = other;
  }
  return best;
}

void TransitionCounts::tie(std::size_t count) {
  std::vector<std::size_t> untied;
  for (std::size_t state = 0; state < tied_to_.size(); ++state) {
    if (tied_to_[state] == state) untied.push_back(state);
  }
  while (untied.size() > std::max<std::size_t>(count, 1)) {
    const auto rarest = std::min_element(untied.begin(), untied.end(),
                                         [&](auto a, auto b) { return totals_[a] < totals_[b]; });
    const std::size_t state = *rarest;
    untied.erase(rarest);
    const std::size_t partner = likest(state, untied);
    for (std::size_t move = 0; move < moves_.size(); ++move) {
      counts_of(partner)[move] += counts_of(state)[move];
    }
    totals_[partner] += totals_[state];
    std::replace(tied_to_.begin(), tied_to_.end(), state, partner);
  }
}

HiddenModel TransitionCounts::to_fst() const {
  HiddenModel machine;
  machine.add_states(tied_to_.size());
  machine.set_start(fst::state_at(0));
  const auto weight = [](double probability) {
    return fst::Tropical::from_cost(-std::log(probability));
  };
  const auto add_moves = [&](fst::StateId from, const float* counts, double share) {
    if (counts[0] > 0) machine.set_final(from, weight(counts[0] * share));
    for (std::size_t index = 1; index < moves_.size(); ++index) {
      if (counts[index] == 0) continue;
      const auto [input, output, next] = moves_[index];
      machine.add_arc(from, {input, output, weight(counts[index] * share), fst::state_at(next)});
    }
  };
  const fst::StateId pool = machine.add_state();
  add_moves(pool, pooled_.data(), 1 / pooled_total_);
  for (std::size_t state = 0; state < tied_to_.size(); ++state) {
    const Row own = row(tied_to_[state]);
    add_moves(fst::state_at(state), own.own_, own.own_share_);
    machine.add_arc(fst::state_at(state),
                    {fst::kEpsilon, fst::kEpsilon, weight(kPooledWeight * own.own_share_), pool});
  }
  return machine;
}

}  // namespace langdu::learning
