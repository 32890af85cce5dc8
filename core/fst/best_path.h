#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "core/fst/fst.h"

namespace langdu::fst {

/// What an accepting path reads and writes, without epsilons.
struct Path {
  Labels input;
  Labels output;
  double cost = 0;

  /// Adds an arc's labels and cost at the end.
  void append(const Arc<Tropical>& arc);
};

/// The cheapest path, if there is any; `convert` a machine of another semiring first. Costs may be
/// negative, but a cycle of negative cost on an accepting path throws Fault::kInput. Costs as much
/// as a shortest distance.
std::optional<Path> best_path(const Fst<Tropical>& fst);

/// Which paths count as different.
enum class Distinct : std::uint8_t { kPaths, kOutputs };

/// The `count` cheapest paths in order, or all if there are fewer. With Distinct::kOutputs, only
/// the cheapest for each output. After a shortest distance, visits each state at most `count` times
/// (Mohri and Riley 2002).
std::vector<Path> n_best(const Fst<Tropical>& fst, std::size_t count,
                         Distinct distinct = Distinct::kPaths, const Limit& limit = {});

}  // namespace langdu::fst
