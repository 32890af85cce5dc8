#pragma once

#include "core/rules/dfa.h"
#include "core/rules/expression.h"
#include "core/rules/transducer.h"

namespace langdu::rules {

/// The transducer of the rule φ → ψ / λ _ ρ, where `change` is φ × ψ. `left` reads a string from
/// its start and `right` from its end, and each has the value 1 where its context holds.
///
/// Mohri and Sproat (1996) compose five transducers: two that read from the right and mark where ρ
/// and φρ begin, one that replaces, and two that check λ. Here the markers are values of the states
/// of those automata, and a state of the result is a tuple of their states. As in the paper, only
/// the contexts and φρ are determinized, and the rest is linear in the size of the result.
Transducer rewrite_transducer(const Transducer& change, const Dfa& left, const Dfa& right,
                              Direction direction, bool optional);

}  // namespace langdu::rules
