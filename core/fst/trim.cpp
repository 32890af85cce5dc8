#include "core/fst/trim.h"

#include <utility>
#include <vector>

#include "core/fst/graph.h"
#include "core/fst/properties.h"

namespace langdu::fst {
namespace {

template <class W>
PerState<bool> useful_states(const Fst<W>& fst) {
  const PerState<bool> reachable = reachable_states(fst);
  const Graph backward(fst, Direction::kBackward);
  PerState<bool> useful(fst.state_count(), false);
  std::vector<StateId> found;
  const auto visit = [&](StateId state) {
    if (useful[state] || !reachable[state]) return;
    useful[state] = true;
    found.push_back(state);
  };
  for (const StateId state : fst.states()) {
    if (fst.is_final(state)) visit(state);
  }
  while (!found.empty()) {
    const StateId state = found.back();
    found.pop_back();
    for (const Graph::Edge& edge : backward.edges(state)) visit(edge.to);
  }
  return useful;
}

}  // namespace

template <class W>
Fst<W> trim(Fst<W> fst) {
  const PerState<bool> useful = useful_states(fst);
  PerState<StateId> renumbered;
  std::size_t count = 0;
  for (const StateId state : fst.states()) {
    renumbered.push_back(useful[state] ? state_at(count++) : kNoState);
  }
  Fst<W> result;
  if (count == 0) return result;
  result.add_states(count);
  result.set_start(renumbered[fst.start()]);
  for (const StateId state : fst.states()) {
    if (!useful[state]) continue;
    std::vector<Arc<W>> arcs = fst.take_arcs(state);
    for (Arc<W>& arc : arcs) arc.next = renumbered[arc.next];
    std::erase_if(
        arcs, [](const Arc<W>& arc) { return arc.next == kNoState || arc.weight == W::zero(); });
    result.set_arcs(renumbered[state], std::move(arcs));
    result.set_final(renumbered[state], fst.final_weight(state));
  }
  return result;
}

#define LANGDU_INSTANTIATE(W) template Fst<W> trim(Fst<W>);
LANGDU_FOR_EACH_SEMIRING(LANGDU_INSTANTIATE)
#undef LANGDU_INSTANTIATE

}  // namespace langdu::fst
