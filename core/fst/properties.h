#pragma once

#include "core/fst/fst.h"

namespace langdu::fst {

// Each of these looks at all states, reachable or not, in about linear time.

template <class W>
bool is_acceptor(const Fst<W>& fst);

/// Whether any weight of an arc or of a final state is not one.
template <class W>
bool is_weighted(const Fst<W>& fst);

/// Whether any arc neither reads nor writes.
template <class W>
bool has_epsilons(const Fst<W>& fst);

/// Whether every arc reads a label, and no two of one state read the same.
template <class W>
bool is_deterministic(const Fst<W>& fst);

template <class W>
bool is_acyclic(const Fst<W>& fst);

/// Whether any arc leads to the start state.
template <class W>
bool returns_to_start(const Fst<W>& fst);

/// Whether a path whose weight is not zero leads from the start to each state.
template <class W>
PerState<bool> reachable_states(const Fst<W>& fst);

/// The labels on one side, in order and without epsilon.
template <class W>
Labels alphabet_of(const Fst<W>& fst, Side side);

}  // namespace langdu::fst
