#include "core/fst/remove_epsilons.h"

#include <utility>
#include <vector>

#include "core/fst/path_sums.h"
#include "core/fst/properties.h"
#include "core/fst/trim.h"

namespace langdu::fst {
namespace {

/// Replaces arcs that differ only in weight by their sum.
template <class W>
void merge_parallel_arcs(std::vector<Arc<W>>& arcs) {
  sort_arcs<W>(arcs, Side::kInput);
  std::size_t count = 0;
  for (const Arc<W>& arc : arcs) {
    Arc<W>* const last = count == 0 ? nullptr : &arcs[count - 1];
    if (last && last->input == arc.input && last->output == arc.output && last->next == arc.next) {
      last->weight = last->weight + arc.weight;
    } else {
      arcs[count++] = arc;
    }
  }
  arcs.resize(count);
}

/// Collects the labelled arcs that leave the epsilon closure of `state`; returns its final weight.
template <class W>
W leave_closure(const Fst<W>& fst, StateId state, PathSums& closure, std::vector<Arc<W>>& arcs) {
  W final_weight = W::zero();
  const auto leave = [&](StateId member, W distance) {
    final_weight = final_weight + distance * fst.final_weight(member);
    for (const Arc<W>& arc : fst.arcs(member)) {
      if (!arc.is_epsilon())
        arcs.push_back({arc.input, arc.output, distance * arc.weight, arc.next});
    }
  };
  if (closure.graph().edges(state).empty()) {
    leave(state, W::one());
    return final_weight;
  }
  closure.clear();
  closure.add_source(state, 0);
  closure.run();
  for (const StateId member : closure.reached()) leave(member, W::from_cost(closure.cost(member)));
  merge_parallel_arcs(arcs);
  return final_weight;
}

}  // namespace

template <class W>
Fst<W> remove_epsilons(Fst<W> fst, const Limit& limit) {
  fst = trim(std::move(fst));
  if (!has_epsilons(fst)) return fst;
  const auto is_epsilon = [](StateId, const Arc<W>& arc) { return arc.is_epsilon(); };
  PathSums closure(Graph(fst, Direction::kForward, is_epsilon), kIdempotent<W>);

  // Only the start and the states that a labelled arc leads to stay, and each stays useful.
  Fst<W> result;
  std::vector<StateId> kept = {fst.start()};
  PerState<StateId> renumbered(fst.state_count(), kNoState);
  renumbered[fst.start()] = state_at(0);
  result.set_start(state_at(0));
  std::vector<Arc<W>> arcs;
  std::size_t arc_count = 0;
  for (std::size_t i = 0; i < kept.size(); ++i) {
    const StateId state = result.add_state();
    arcs.clear();
    result.set_final(state, leave_closure(fst, kept[i], closure, arcs));
    for (Arc<W>& arc : arcs) {
      if (renumbered[arc.next] == kNoState) {
        renumbered[arc.next] = state_at(kept.size());
        kept.push_back(arc.next);
      }
      arc.next = renumbered[arc.next];
    }
    limit.check("epsilon removal", kept.size(), arc_count += arcs.size());
    result.set_arcs(state, arcs);
  }
  return result;
}

#define LANGDU_INSTANTIATE(W) template Fst<W> remove_epsilons(Fst<W>, const Limit&);
LANGDU_FOR_EACH_SEMIRING(LANGDU_INSTANTIATE)
#undef LANGDU_INSTANTIATE

}  // namespace langdu::fst
