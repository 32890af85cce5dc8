#pragma once

#include "core/fst/fst.h"

namespace langdu::fst {

/// The equivalent trimmed machine with the fewest states that is deterministic over pairs of
/// labels, as the argument must be: Fault::kArgument if a state has two arcs with the same input
/// and output. Weights move as far as merging needs, and no cost becomes negative if none was;
/// labels do not move. O(arcs × log arcs).
template <class W>
Fst<W> minimize(Fst<W> fst);

}  // namespace langdu::fst
