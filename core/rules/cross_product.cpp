#include "core/rules/cross_product.h"

#include <vector>

#include "core/fst/interner.h"

namespace langdu::rules {
namespace {

/// The arcs of a state and, if its string may end there, one that pads and leads to kNoState.
std::vector<fst::Arc<Weight>> padded_arcs(const Transducer& machine, fst::StateId state) {
  if (state == fst::kNoState) return {fst::Arc<Weight>()};
  std::vector<fst::Arc<Weight>> arcs(machine.arcs(state).begin(), machine.arcs(state).end());
  if (machine.is_final(state)) {
    arcs.push_back({fst::kEpsilon, fst::kEpsilon, machine.final_weight(state), fst::kNoState});
  }
  return arcs;
}

}  // namespace

Transducer cross_product(const Transducer& input, const Transducer& output) {
  struct Pair {
    fst::StateId reading;
    fst::StateId writing;
  };
  Transducer result;
  if (!input.has_start() || !output.has_start()) return result;
  fst::Interner<Pair> pairs;
  const auto state_of = [&](const Pair& pair) {
    const fst::Interned found = pairs.intern(pair);
    return found.is_new ? result.add_state() : fst::state_at(found.id);
  };
  result.set_start(state_of({input.start(), output.start()}));
  std::size_t arc_count = 0;
  for (std::size_t i = 0; i < result.state_count(); ++i) {
    const auto writes = padded_arcs(output, pairs[i].writing);
    for (const auto& read : padded_arcs(input, pairs[i].reading)) {
      for (const auto& write : writes) {
        const Weight weight = read.weight * write.weight;
        if (read.is_epsilon() && write.is_epsilon()) {
          result.set_final(fst::state_at(i), weight);
        } else {
          const fst::StateId next = state_of({read.next, write.next});
          result.add_arc(fst::state_at(i), {read.input, write.output, weight, next});
        }
      }
      kSizeLimit.check("cross product", result.state_count(), arc_count += writes.size());
    }
  }
  return result;
}

}  // namespace langdu::rules
