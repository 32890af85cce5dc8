#include "core/fst/shortest_distance.h"

#include "core/fst/path_sums.h"
#include "core/fst/trim.h"

namespace langdu::fst {
namespace {

template <class W>
PerState<W> run_to_weights(PathSums& sums) {
  sums.run();
  PerState<W> weights(sums.graph().state_count(), W::zero());
  for (const StateId state : sums.reached()) weights[state] = W::from_cost(sums.cost(state));
  return weights;
}

}  // namespace

template <class W>
PerState<W> distances_from_start(const Fst<W>& fst) {
  PathSums sums(Graph(fst, Direction::kForward), kIdempotent<W>);
  if (fst.has_start()) sums.add_source(fst.start(), 0);
  return run_to_weights<W>(sums);
}

template <class W>
PerState<W> distances_to_final(const Fst<W>& fst) {
  PathSums sums(Graph(fst, Direction::kBackward), kIdempotent<W>);
  sums.add_final_states(fst);
  return run_to_weights<W>(sums);
}

template <class W>
W total_weight(const Fst<W>& fst) {
  const Fst<W> useful = trim(fst);
  return useful.has_start() ? distances_to_final(useful)[useful.start()] : W::zero();
}

#define LANGDU_INSTANTIATE(W)                               \
  template PerState<W> distances_from_start(const Fst<W>&); \
  template PerState<W> distances_to_final(const Fst<W>&);   \
  template W total_weight(const Fst<W>&);
LANGDU_FOR_EACH_SEMIRING(LANGDU_INSTANTIATE)
#undef LANGDU_INSTANTIATE

}  // namespace langdu::fst
