#pragma once

#include "core/fst/fst.h"

namespace langdu::fst {

/// An equivalent trimmed machine without arcs that neither read nor write (Mohri 2002). Takes a
/// shortest distance over the epsilon arcs from each state that stays, and throws as that does.
template <class W>
Fst<W> remove_epsilons(Fst<W> fst, const Limit& limit = {});

}  // namespace langdu::fst
