#include "core/fst/prune.h"

#include <cmath>
#include <utility>

#include "core/fst/shortest_distance.h"
#include "core/fst/trim.h"

namespace langdu::fst {

Fst<Tropical> prune(Fst<Tropical> fst, double margin) {
  fst = trim(std::move(fst));
  if (!fst.has_start()) return fst;
  const PerState<Tropical> before = distances_from_start(fst);
  const PerState<Tropical> after = distances_to_final(fst);
  // Rounding grows with the cost, and must not cut the best path.
  constexpr double kRelativeRounding = 1e-6;
  const double best = after[fst.start()].cost();
  const double most = best + margin + kCostTolerance + std::abs(best) * kRelativeRounding;
  for (const StateId state : fst.states()) {
    const double allowance = most - before[state].cost();
    if (fst.final_weight(state).cost() > allowance) fst.set_final(state, Tropical::zero());
    for (Arc<Tropical>& arc : fst.edit_arcs(state)) {
      if (arc.weight.cost() + after[arc.next].cost() > allowance) arc.weight = Tropical::zero();
    }
  }
  return trim(std::move(fst));
}

}  // namespace langdu::fst
