#pragma once

#include "core/rules/transducer.h"

namespace langdu::rules {

/// Maps every string of one acceptor to every string of another, symbol against symbol, with the
/// shorter string padded at its end. Precondition: neither has epsilons. O(arcs × arcs).
Transducer cross_product(const Transducer& input, const Transducer& output);

}  // namespace langdu::rules
