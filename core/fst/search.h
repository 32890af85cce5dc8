#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>

#include "core/fst/best_path.h"
#include "core/fst/machine.h"

namespace langdu::fst {

// Searches that expand only the states that they visit, so that over a Join they interleave
// composition with pruning. Each takes O(a log a) time for the a arcs that it sees.

/// States compete with those that were reached by reading as many input labels.
struct Beam {
  double cost = kInfiniteCost;    ///< Drops a state that costs this much more than the best.
  std::size_t states = SIZE_MAX;  ///< Expands at most this many of them.
};

/// Estimates the cost from a state to the end. It must never be too high.
using Heuristic = std::function<double(StateId)>;

/// Expands the cheapest state until that is the end of a path: Dijkstra's search or, with a
/// heuristic, A*. Exact with the default beam. Without a heuristic no cost may be negative, and one
/// that is met throws Fault::kInput.
std::optional<Path> best_first_search(Machine<Tropical>& machine, const Beam& beam = {},
                                      const Heuristic& heuristic = {}, const Limit& limit = {});

/// Viterbi search, in step with the input. Returns the trimmed lattice of the states that stayed in
/// the beam, for `best_path`, `n_best` or `prune`; with the default beam, that is the whole
/// machine. Costs may be negative, but a cycle of negative cost throws Fault::kInput.
Fst<Tropical> beam_search(Machine<Tropical>& machine, const Beam& beam, const Limit& limit = {});

}  // namespace langdu::fst
