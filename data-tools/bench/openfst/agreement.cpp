#include "data-tools/bench/openfst/agreement.h"

#include <cmath>

#include "core/fst/graph.h"
#include "core/fst/interner.h"
#include "core/fst/shortest_distance.h"

namespace langdu::bench {
namespace {

std::uint64_t factor_of(fst::Label label, fst::Side side) {
  const std::uint64_t key = std::uint64_t{label} << 1U | static_cast<std::uint64_t>(side);
  return label == fst::kEpsilon ? 1 : 2 * std::uint64_t{fst::hash_bytes(&key, sizeof key)} + 1;
}

// The sum over the paths of the product of their labels' factors, modulo 2^64.
std::uint64_t hash_of_paths(const Transducer& machine) {
  if (!machine.has_start()) return 0;
  const fst::Components order = find_components(fst::Graph(machine, fst::Direction::kForward));
  std::vector<fst::StateId> last_first(machine.state_count());
  for (const fst::StateId state : machine.states())
    last_first[last_first.size() - 1 - order.of[state]] = state;
  fst::PerState<std::uint64_t> sums(machine.state_count());
  for (const fst::StateId state : last_first) {
    sums[state] = machine.is_final(state) ? 1 : 0;
    for (const auto& arc : machine.arcs(state)) {
      sums[state] += factor_of(arc.input, fst::Side::kInput) *
                     factor_of(arc.output, fst::Side::kOutput) * sums[arc.next];
    }
  }
  return sums[machine.start()];
}

}  // namespace

PlainMachine to_plain(const Transducer& machine) {
  const auto number = [](auto id) { return static_cast<int>(id); };
  PlainMachine plain{number(machine.start()), {}, {}};
  for (const fst::StateId state : machine.states()) {
    plain.final_costs.push_back(machine.final_weight(state).value);
    for (const auto& arc : machine.arcs(state)) {
      plain.arcs.push_back({number(state), number(arc.input), number(arc.output), arc.weight.value,
                            number(arc.next)});
    }
  }
  return plain;
}

Transducer from_plain(const PlainMachine& plain) {
  Transducer machine;
  for (const float cost : plain.final_costs) machine.set_final(machine.add_state(), {cost});
  machine.set_start(static_cast<fst::StateId>(plain.start));
  for (const PlainMachine::Arc& arc : plain.arcs) {
    machine.add_arc(static_cast<fst::StateId>(arc.from), {static_cast<fst::Label>(arc.input),
                                                          static_cast<fst::Label>(arc.output),
                                                          {arc.cost},
                                                          static_cast<fst::StateId>(arc.to)});
  }
  return machine;
}

bool costs_agree(const Transducer& one, const Transducer& other) {
  // OpenFst's determinization rounds costs to 1/1024.
  const auto are_close = [](double a, double b) { return a == b || std::abs(a - b) < 0.005; };
  const auto sum_of = [](const Transducer& machine) {
    return fst::total_weight(fst::convert<fst::Log>(machine)).cost();
  };
  return are_close(fst::total_weight(one).cost(), fst::total_weight(other).cost()) &&
         are_close(sum_of(one), sum_of(other));
}

bool labels_agree(const Transducer& one, const Transducer& other) {
  return hash_of_paths(one) == hash_of_paths(other);
}

}  // namespace langdu::bench
