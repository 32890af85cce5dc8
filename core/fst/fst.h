#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "core/fst/arc.h"

namespace langdu::fst {

/// A weighted transducer that can be changed. An acceptor is one whose arcs all write what they
/// read. Without a start state, as at first, it accepts nothing.
///
/// The algorithms on it are functions that return a new machine and keep no state, so any number of
/// threads may run them on the same arguments. Move in an argument that is taken by value.
template <class W>
class Fst {
 public:
  StateId start() const { return start_; }
  bool has_start() const { return start_ != kNoState; }
  std::size_t state_count() const { return states_.size(); }
  StateRange states() const { return StateRange(states_.size()); }
  W final_weight(StateId state) const { return at(state).final_weight; }
  bool is_final(StateId state) const { return final_weight(state) != W::zero(); }
  Arcs<W> arcs(StateId state) const { return at(state).arcs; }

  /// Takes time in proportion to the states.
  std::size_t arc_count() const;

  /// Whether the state's arcs are known to be in the order of their labels on `side`.
  bool is_sorted(StateId state, Side side) const {
    return side == Side::kInput ? at(state).by_input : at(state).by_output;
  }

  StateId add_state();
  void add_states(std::size_t count);
  void set_start(StateId state) { start_ = state; }
  void set_final(StateId state, W weight = W::one()) { at(state).final_weight = weight; }
  void add_arc(StateId from, Arc<W> arc);
  void set_arcs(StateId from, std::vector<Arc<W>> arcs);

  /// Leaves the state without arcs.
  std::vector<Arc<W>> take_arcs(StateId state);

  /// For changing arcs in place.
  EditableArcs<W> edit_arcs(StateId state);

  /// Copies in the states of another machine, and returns what its start state became.
  StateId append(const Fst& other);

  /// Spares a machine that is joined many times from being sorted by each join: sort the left
  /// operand by output and the right one by input.
  void sort_arcs(Side side);

 private:
  struct State {
    std::vector<Arc<W>> arcs;
    W final_weight = W::zero();
    bool by_input = true;
    bool by_output = true;

    void note_order(const Arc<W>& earlier, const Arc<W>& later) {
      by_input = by_input && earlier.input <= later.input;
      by_output = by_output && earlier.output <= later.output;
    }
  };

  State& at(StateId state) { return states_[index_of(state)]; }
  const State& at(StateId state) const { return states_[index_of(state)]; }

  std::vector<State> states_;
  StateId start_ = kNoState;
};

/// Sorts by the label on `side`, then by the other label, the next state and the weight.
template <class W>
void sort_arcs(EditableArcs<W> arcs, Side side);

/// The same machine in another semiring, each weight keeping its cost.
template <Semiring To, Semiring From>
Fst<To> convert(const Fst<From>& fst) {
  Fst<To> result;
  result.add_states(fst.state_count());
  result.set_start(fst.start());
  for (const StateId state : fst.states()) {
    result.set_final(state, To::from_cost(fst.final_weight(state).cost()));
    for (const Arc<From>& arc : fst.arcs(state)) {
      result.add_arc(state, {arc.input, arc.output, To::from_cost(arc.weight.cost()), arc.next});
    }
  }
  return result;
}

template <Semiring W>
Fst<W> convert(Fst<W>&& fst) {
  return std::move(fst);
}

}  // namespace langdu::fst
