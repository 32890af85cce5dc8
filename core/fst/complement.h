#pragma once

#include <span>

#include "core/fst/fst.h"

namespace langdu::fst {

/// Accepts, with weight one, the strings over `alphabet` that `fst` does not accept with any
/// weight. The result is deterministic and trimmed. Throws Fault::kArgument unless `fst` is an
/// acceptor. Costs a determinization and O(states × alphabet).
template <class W>
Fst<W> complement(const Fst<W>& fst, std::span<const Label> alphabet, const Limit& limit = {});

/// The paths of `fst`, with their weights, whose output the acceptor `unwanted` does not accept.
template <class W>
Fst<W> difference(const Fst<W>& fst, const Fst<W>& unwanted, const Limit& limit = {});

}  // namespace langdu::fst
