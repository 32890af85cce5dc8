#pragma once

#include <utility>

#include "core/fst/fst.h"

namespace langdu::fst {

/// Exchanges input and output. Linear.
template <class W>
Fst<W> invert(Fst<W> fst) {
  for (const StateId state : fst.states()) {
    for (Arc<W>& arc : fst.edit_arcs(state)) std::swap(arc.input, arc.output);
  }
  return fst;
}

}  // namespace langdu::fst
