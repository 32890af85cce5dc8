#pragma once

#include "data-tools/bench/openfst/workloads.h"

namespace langdu::bench {

PlainMachine to_plain(const Transducer& machine);
Transducer from_plain(const PlainMachine& plain);

/// Whether two acyclic machines have the same least cost, and the same sum over all paths.
bool costs_agree(const Transducer& one, const Transducer& other);

/// Whether the paths of two acyclic machines read and write the same labels, however the states are
/// numbered and wherever the epsilons lie. It compares hashes, in linear time.
bool labels_agree(const Transducer& one, const Transducer& other);

}  // namespace langdu::bench
