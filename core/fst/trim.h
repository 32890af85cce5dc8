#pragma once

#include "core/fst/fst.h"

namespace langdu::fst {

/// Keeps, in their order, only the states and arcs on some path from the start to a final state
/// whose weight is not zero. A machine that accepts nothing is left with no states. Linear.
template <class W>
Fst<W> trim(Fst<W> fst);

}  // namespace langdu::fst
