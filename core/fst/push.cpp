#include "core/fst/push.h"

#include <utility>

#include "core/fst/rational.h"
#include "core/fst/shortest_distance.h"
#include "core/fst/trim.h"

namespace langdu::fst {

template <class W>
Fst<W> push_weights(Fst<W> fst) {
  fst = trim(std::move(fst));
  if (!fst.has_start()) return fst;
  const PerState<W> rest = distances_to_final(fst);
  for (const StateId state : fst.states()) {
    fst.set_final(state, fst.final_weight(state) / rest[state]);
    for (Arc<W>& arc : fst.edit_arcs(state)) arc.weight = arc.weight * rest[arc.next] / rest[state];
  }
  const W total = rest[fst.start()];
  return scale(std::move(fst), total);
}

#define LANGDU_INSTANTIATE(W) template Fst<W> push_weights(Fst<W>);
LANGDU_FOR_EACH_SEMIRING(LANGDU_INSTANTIATE)
#undef LANGDU_INSTANTIATE

}  // namespace langdu::fst
