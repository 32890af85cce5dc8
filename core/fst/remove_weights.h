#pragma once

#include <utility>

#include "core/fst/trim.h"

namespace langdu::fst {

/// The same paths, trimmed, each with the weight one. Linear.
template <class W>
Fst<W> remove_weights(Fst<W> fst) {
  fst = trim(std::move(fst));
  for (const StateId state : fst.states()) {
    if (fst.is_final(state)) fst.set_final(state);
    for (Arc<W>& arc : fst.edit_arcs(state)) arc.weight = W::one();
  }
  return fst;
}

}  // namespace langdu::fst
