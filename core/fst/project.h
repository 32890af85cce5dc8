#pragma once

#include "core/fst/fst.h"

namespace langdu::fst {

/// The acceptor of one side. Linear.
template <class W>
Fst<W> project(Fst<W> fst, Side side) {
  for (const StateId state : fst.states()) {
    for (Arc<W>& arc : fst.edit_arcs(state)) arc.input = arc.output = arc.label(side);
  }
  return fst;
}

}  // namespace langdu::fst
