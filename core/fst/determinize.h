#pragma once

#include "core/fst/fst.h"

namespace langdu::fst {

/// An equivalent trimmed machine in which no two arcs of a state read the same label, by the
/// weighted subset construction (Mohri 1997). The argument may have epsilons.
///
/// An acceptor comes out without epsilons. A transducer must be functional, with one output for
/// each input, or Fault::kInput is thrown; `optimize` takes any. It comes out sequential: where it
/// owes several labels at once, or owes some at the end, a chain of arcs that read nothing writes
/// them.
///
/// The result can be exponentially larger. A cyclic machine that is weighted or a transducer may
/// have none, and then runs into the limit.
template <class W>
Fst<W> determinize(Fst<W> fst, const Limit& limit = {});

}  // namespace langdu::fst
