#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "core/learning/transducer_file.h"

namespace langdu::learning {

/// A symbol of the Markov model, c:- or -:c', and the state that it leads to. The first move ends a
/// word; its state is the initial one.
struct Move {
  Label input = fst::kEpsilon;
  Label output = fst::kEpsilon;
  std::uint32_t state = 0;
};

enum class MoveId : std::uint32_t {};
inline constexpr MoveId kEndOfWord{0};
constexpr std::uint32_t index_of(MoveId move) { return static_cast<std::uint32_t>(move); }

/// How often each state has made each move, and the probabilities that follow. Each state's are
/// smoothed towards those of all states together, so that no pair of words is impossible.
class TransitionCounts {
 public:
  /// The probabilities of the moves from one state, until the counts next change.
  class Row {
   public:
    double operator[](std::size_t move) const {
      return own_[move] * own_share_ + pooled_[move] * pooled_share_;
    }

   private:
    friend TransitionCounts;
    const float* own_ = nullptr;
    const float* pooled_ = nullptr;
    double own_share_ = 0;
    double pooled_share_ = 0;
  };

  TransitionCounts(std::vector<Move> moves, std::size_t state_count);

  std::span<const Move> moves() const { return moves_; }
  Row after(MoveId move) const { return row(tied_to_[moves_[index_of(move)].state]); }

  /// Counts the moves of one word and its end; `times` is -1 to take them back.
  void add(std::span<const MoveId> path, float times);

  /// Ties states until only `count` have probabilities of their own. Each time, the least used is
  /// tied to the state with which pooling its counts loses the least likelihood. O(states² ×
  /// moves).
  void tie(std::size_t count);

  /// The last state is that of the pooled probabilities, to which the others back off.
  HiddenModel to_fst() const;

 private:
  Row row(std::size_t state) const;
  std::span<float> counts_of(std::size_t state);
  std::size_t likest(std::size_t state, std::span<const std::size_t> others);

  std::vector<Move> moves_;
  std::vector<std::size_t> tied_to_;  // For each state, the one whose counts it shares, or itself.
  std::vector<float> counts_;         // For each state, for each move.
  std::vector<double> totals_;
  std::vector<float> pooled_;
  double pooled_total_;
};

}  // namespace langdu::learning
