#pragma once

#include <cstdint>
#include <span>

#include "core/fst/search.h"
#include "models/recognition/machines.h"

namespace langdu::recognition {

/// Composition is associative, so both orders find the same paths unless the beam drops some.
enum class Order : std::uint8_t {
  kIntegrated,  ///< One search through all the machines at once.
  kStaged,      ///< A search for each machine, whose lattice is the input of the next.
};

struct Search {
  Order order = Order::kIntegrated;
  fst::Beam beam = {.cost = 12, .states = 200};
};

/// The part of input ∘ stages[0] ∘ stages[1] ∘ … that stays in the beam, trimmed; only its output
/// labels count. Where the beam loses every path it is widened a few times, and then the result has
/// no start. With a bounded beam, time is linear in the length of the input.
Lattice search_cascade(const Lattice& input, std::span<Machine* const> stages, Search search);

/// The small acceptor, without epsilons, of what a lattice writes on the arcs that lie on a path
/// within `margin` of the best.
Lattice outputs_within(Lattice lattice, double margin);

}  // namespace langdu::recognition
