#pragma once

#include "core/fst/fst.h"

namespace langdu::fst {

/// An equivalent machine, usually much smaller, trimmed, sorted by input and without arcs that
/// neither read nor write. Safe on any transducer whose epsilon cycles have a sum.
///
/// It determinizes and minimizes over pairs of labels; if the machine is cyclic and tropical, over
/// the weights too, so that this terminates. An unweighted tropical acceptor thus becomes the
/// minimal deterministic one. Where determinization would pass the limit, it is left out.
template <class W>
Fst<W> optimize(Fst<W> fst, const Limit& limit = {});

}  // namespace langdu::fst
