#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <string_view>

#include "core/ngram/table.h"

namespace langdu {
class Image;
class ImageWriter;
}  // namespace langdu

namespace langdu::ngram {

using fst::StateId;

/// A back-off n-gram model as a deterministic automaton in two flat arrays. A state is the longest
/// end of the history that the table extends. Copies share the arrays, and any number of threads
/// may read them.
class Model {
 public:
  /// The state without history, where backing off ends.
  static constexpr StateId kEmptyHistory{0};

  struct Step {
    StateId next;
    float cost;
  };
  struct Transition {
    Label label;
    Step step;
  };
  static_assert(sizeof(Transition) == 12);

  /// O(n log n) in the n-grams.
  explicit Model(const Table& table);

  /// Views what `write` put under `name`, in constant time, and keeps the image alive.
  Model(const Image& image, std::string_view name);
  void write(ImageWriter& writer, std::string_view name) const;

  StateId start() const { return start_; }
  std::size_t state_count() const { return states_.size() - 1; }
  std::size_t gram_count() const { return transitions_.size(); }

  /// Exact: it backs off only for a label that the state lacks, with a binary search each time. A
  /// label that training never saw has a finite cost and leads to the empty history.
  Step step(StateId state, Label label) const;
  float end_cost(StateId state) const { return step(state, kBoundary).cost; }

  /// Of a whole sentence, with its end.
  double cost(std::span<const Label> sentence) const;

  /// The labels that a state predicts without backing off, in order; kBoundary may be the first.
  std::span<const Transition> transitions(StateId state) const {
    const State* record = &states_[fst::index_of(state)];
    return {transitions_.data() + record[0].first, transitions_.data() + record[1].first};
  }

  /// Starts to load the state.
  [[gnu::always_inline]] void prefetch(StateId state) const {
    __builtin_prefetch(&states_[fst::index_of(state)]);
  }

  /// From the empty history it leads back there, at the cost of an unseen label.
  Step backoff(StateId state) const { return states_[fst::index_of(state)].backoff; }

 private:
  struct State {
    std::uint32_t first;
    Step backoff;
  };
  static_assert(sizeof(State) == 12);

  std::shared_ptr<const void> owner_;
  std::span<const State> states_;  // One more than there are states, to end the last transitions.
  std::span<const Transition> transitions_;
  StateId start_ = kEmptyHistory;
};

}  // namespace langdu::ngram
