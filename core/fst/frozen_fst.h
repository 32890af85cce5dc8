#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <string_view>

#include "core/fst/fst.h"

namespace langdu {
class Image;
class ImageWriter;
}  // namespace langdu

namespace langdu::fst {

/// A machine in two flat arrays, each state's arcs sorted by input. Copies share the arrays, and
/// any number of threads may read them.
template <class W>
class FrozenFst {
 public:
  /// Accepts nothing.
  FrozenFst() : FrozenFst(Fst<W>()) {}
  explicit FrozenFst(const Fst<W>& fst);

  /// Views what `write` put under `name`, in constant time, and keeps the image alive.
  FrozenFst(const Image& image, std::string_view name);
  void write(ImageWriter& writer, std::string_view name) const;

  Fst<W> thaw() const;

  StateId start() const { return start_; }
  bool has_start() const { return start_ != kNoState; }
  std::size_t state_count() const { return states_.size() - 1; }
  std::size_t arc_count() const { return arcs_.size(); }
  StateRange states() const { return StateRange(state_count()); }
  W final_weight(StateId state) const { return states_[index_of(state)].final_weight; }
  bool is_final(StateId state) const { return final_weight(state) != W::zero(); }

  Arcs<W> arcs(StateId state) const {
    const State* record = &states_[index_of(state)];
    return {arcs_.data() + record[0].first_arc, arcs_.data() + record[1].first_arc};
  }

  /// The arcs that read `input`. Takes constant time if the state has one arc for each label of a
  /// range, as in a complete automaton, and a binary search otherwise.
  Arcs<W> arcs_reading(StateId state, Label input) const {
    const Arcs<W> all = arcs(state);
    if (all.empty()) return all;
    const std::size_t guess = input - all.front().input;
    const auto reads = [&](std::size_t i) { return i < all.size() && all[i].input == input; };
    if (reads(guess) && !reads(guess - 1) && !reads(guess + 1)) return all.subspan(guess, 1);
    return arcs_labelled(all, Side::kInput, input);
  }

 private:
  struct State {
    std::uint32_t first_arc;
    W final_weight;
  };
  static_assert(sizeof(State) == 8);

  std::shared_ptr<const void> owner_;
  std::span<const State> states_;  // One more than there are states, to end the last one's arcs.
  Arcs<W> arcs_;
  StateId start_ = kNoState;
};

}  // namespace langdu::fst
