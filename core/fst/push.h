#pragma once

#include "core/fst/fst.h"

namespace langdu::fst {

/// An equivalent trimmed machine whose weights stand as near to the start as they can: the paths
/// from every other state sum to one. Adds a start state if arcs return to the old one and the
/// total weight is not one. Costs a shortest distance, and throws as that does.
template <class W>
Fst<W> push_weights(Fst<W> fst);

}  // namespace langdu::fst
