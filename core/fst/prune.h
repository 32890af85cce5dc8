#pragma once

#include "core/fst/fst.h"

namespace langdu::fst {

/// Keeps the arcs and final weights that lie on a path that costs at most `margin` more than the
/// best. Costs two shortest distances.
Fst<Tropical> prune(Fst<Tropical> fst, double margin);

}  // namespace langdu::fst
