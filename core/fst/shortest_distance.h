#pragma once

#include "core/fst/fst.h"

namespace langdu::fst {

// Sums over paths (Mohri 2002), taken one strongly connected component at a time: linear if there
// are no cycles, O(states × arcs) at worst in the tropical semiring, and iterated to convergence in
// the others. Costs may be negative. They throw Fault::kInput at a cycle of negative cost and
// Fault::kLimit if a sum does not converge.

/// For each state, the sum over the paths from the start to it.
template <class W>
PerState<W> distances_from_start(const Fst<W>& fst);

/// For each state, the sum over the paths from it to a final state, with the final weight.
template <class W>
PerState<W> distances_to_final(const Fst<W>& fst);

/// The sum over all accepting paths.
template <class W>
W total_weight(const Fst<W>& fst);

}  // namespace langdu::fst
