#pragma once

#include "core/fst/fst.h"

namespace langdu::fst {

/// Reads and writes every string backwards. States keep their numbers, and a new start state has an
/// epsilon arc to each that was final. Linear.
template <class W>
Fst<W> reverse(const Fst<W>& fst);

}  // namespace langdu::fst
