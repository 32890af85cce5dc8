#pragma once

#include "core/fst/machine.h"

/// The recognition cascade O ∘ A ∘ C ∘ D* ∘ M of Pereira, Riley and Sproat (1994, section 3). Every
/// machine reads the side that is nearer to the sound, and costs are in nats.
namespace langdu::recognition {

using fst::kEpsilon;
using fst::Label;
using fst::Labels;
using fst::StateId;

using Weight = fst::Tropical;
using Arc = fst::Arc<Weight>;
using Transducer = fst::Fst<Weight>;
using Machine = fst::Machine<Weight>;
using LazyMachine = fst::LazyMachine<Weight>;
using View = fst::View<Weight>;

/// An acyclic machine that holds the hypotheses about one utterance.
using Lattice = Transducer;

}  // namespace langdu::recognition
