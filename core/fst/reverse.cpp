#include "core/fst/reverse.h"

namespace langdu::fst {

template <class W>
Fst<W> reverse(const Fst<W>& fst) {
  Fst<W> result;
  if (!fst.has_start()) return result;
  result.add_states(fst.state_count());
  result.set_start(result.add_state());
  result.set_final(fst.start());
  for (const StateId state : fst.states()) {
    if (fst.is_final(state)) {
      result.add_arc(result.start(), {kEpsilon, kEpsilon, fst.final_weight(state), state});
    }
    for (const Arc<W>& arc : fst.arcs(state)) {
      result.add_arc(arc.next, {arc.input, arc.output, arc.weight, state});
    }
  }
  return result;
}

#define LANGDU_INSTANTIATE(W) template Fst<W> reverse(const Fst<W>&);
LANGDU_FOR_EACH_SEMIRING(LANGDU_INSTANTIATE)
#undef LANGDU_INSTANTIATE

}  // namespace langdu::fst
