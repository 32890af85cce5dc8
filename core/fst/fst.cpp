#include "core/fst/fst.h"

#include <algorithm>

namespace langdu::fst {

template <class W>
std::size_t Fst<W>::arc_count() const {
  std::size_t count = 0;
  for (const State& state : states_) count += state.arcs.size();
  return count;
}

template <class W>
StateId Fst<W>::add_state() {
  states_.emplace_back();
  return state_at(states_.size() - 1);
}

template <class W>
void Fst<W>::add_states(std::size_t count) {
  states_.resize(states_.size() + count);
}

template <class W>
void Fst<W>::add_arc(StateId from, Arc<W> arc) {
  State& state = at(from);
  if (!state.arcs.empty()) state.note_order(state.arcs.back(), arc);
  state.arcs.push_back(arc);
}

template <class W>
void Fst<W>::set_arcs(StateId from, std::vector<Arc<W>> arcs) {
  State& state = at(from);
  state.by_input = state.by_output = true;
  for (std::size_t i = 1; i < arcs.size(); ++i) state.note_order(arcs[i - 1], arcs[i]);
  state.arcs = std::move(arcs);
}

template <class W>
std::vector<Arc<W>> Fst<W>::take_arcs(StateId state) {
  at(state).by_input = at(state).by_output = true;
  return std::exchange(at(state).arcs, {});
}

template <class W>
EditableArcs<W> Fst<W>::edit_arcs(StateId state) {
  at(state).by_input = at(state).by_output = false;
  return at(state).arcs;
}

template <class W>
StateId Fst<W>::append(const Fst& other) {
  const std::size_t offset = state_count();
  for (const StateId state : other.states()) {
    State copy = other.at(state);
    for (Arc<W>& arc : copy.arcs) arc.next = state_at(offset + index_of(arc.next));
    states_.push_back(std::move(copy));
  }
  return other.has_start() ? state_at(offset + index_of(other.start())) : kNoState;
}

template <class W>
void Fst<W>::sort_arcs(Side side) {
  for (const StateId state : states()) {
    if (is_sorted(state, side)) continue;
    std::vector<Arc<W>> sorted = take_arcs(state);
    fst::sort_arcs<W>(sorted, side);
    set_arcs(state, std::move(sorted));
  }
}

template <class W>
void sort_arcs(EditableArcs<W> arcs, Side side) {
  const Side other = side == Side::kInput ? Side::kOutput : Side::kInput;
  const auto precedes = [=](const Arc<W>& a, const Arc<W>& b) {
    if (a.label(side) != b.label(side)) return a.label(side) < b.label(side);
    if (a.label(other) != b.label(other)) return a.label(other) < b.label(other);
    return a.next != b.next ? a.next < b.next : a.weight.value < b.weight.value;
  };
  if (!std::is_sorted(arcs.begin(), arcs.end(), precedes)) {
    std::sort(arcs.begin(), arcs.end(), precedes);
  }
}

#define LANGDU_INSTANTIATE(W) \
  template class Fst<W>;      \
  template void sort_arcs(EditableArcs<W>, Side);
LANGDU_FOR_EACH_SEMIRING(LANGDU_INSTANTIATE)
#undef LANGDU_INSTANTIATE

}  // namespace langdu::fst
