#include "core/fst/machine.h"

#include <algorithm>
#include <utility>

namespace langdu::fst {

template <class W>
Machine<W>::~Machine() = default;

template <class W>
Arcs<W> Machine<W>::matches(StateId state, Side side, Label label) {
  const Arcs<W> all = arcs(state);
  if (all.size() < 2 || is_sorted(state, side)) return arcs_labelled(all, side, label);
  const Interned key =
      sorted_keys_.intern(std::uint64_t{index_of(state)} << 1 | (side == Side::kOutput ? 1U : 0U));
  if (key.is_new) {
    const EditableArcs<W> copy = keep(all);
    sort_arcs(copy, side);
    sorted_copies_.push_back(copy);
  }
  return arcs_labelled(sorted_copies_[key.id], side, label);
}

template <class W>
EditableArcs<W> Machine<W>::keep(Arcs<W> arcs) {
  constexpr std::size_t kArcsPerBlock = 1024;
  // A block never grows beyond its capacity, so its arcs never move.
  if (blocks_.empty() || blocks_.back().capacity() - blocks_.back().size() < arcs.size()) {
    blocks_.emplace_back().reserve(std::max(arcs.size(), kArcsPerBlock));
  }
  std::vector<Arc<W>>& block = blocks_.back();
  block.insert(block.end(), arcs.begin(), arcs.end());
  return std::span(block).last(arcs.size());
}

template <class W>
Arcs<W> LazyMachine<W>::arcs(StateId state) {
  const std::size_t index = index_of(state);
  if (index >= expanded_.size()) expanded_.resize(index + 1);
  if (!expanded_[index]) {
    std::vector<Arc<W>> found = std::move(scratch_);  // `expand` may ask for other states' arcs.
    found.clear();
    expand(state, found);
    sort_arcs<W>(found, Side::kInput);
    expanded_[index] = this->keep(found);
    scratch_ = std::move(found);
    ++expanded_count_;
  }
  return *expanded_[index];
}

template <class W>
Fst<W> materialize(Machine<W>& machine, const Limit& limit) {
  Fst<W> result;
  if (machine.start() == kNoState) return result;
  Interner<StateId> reached;
  result.set_start(state_at(reached.intern(machine.start()).id));
  std::size_t arc_count = 0;
  for (std::size_t i = 0; i < reached.size(); ++i) {
    const Arcs<W> source = machine.arcs(reached[i]);
    std::vector<Arc<W>> arcs(source.begin(), source.end());
    for (Arc<W>& arc : arcs) arc.next = state_at(reached.intern(arc.next).id);
    limit.check("expansion", reached.size(), arc_count += arcs.size());
    const StateId state = result.add_state();
    result.set_final(state, machine.final_weight(reached[i]));
    result.set_arcs(state, std::move(arcs));
  }
  return result;
}

#define LANGDU_INSTANTIATE(W)    \
  template class Machine<W>;     \
  template class LazyMachine<W>; \
  template Fst<W> materialize(Machine<W>&, const Limit&);
LANGDU_FOR_EACH_SEMIRING(LANGDU_INSTANTIATE)
#undef LANGDU_INSTANTIATE

}  // namespace langdu::fst
