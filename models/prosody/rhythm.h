#pragma once

#include <cstdint>
#include <span>

namespace langdu {

/// A place where a stretch of syllables may be cut.
struct Cut {
  std::uint32_t position = 0;  ///< In syllables.
  std::uint32_t piece = 0;     ///< For the caller.
  float cost = 0;              ///< Of cutting here rather than not.
  bool is_demanded = false;    ///< Every way passes through it.

  float best = 0;              ///< Of the cheapest way to end a unit here.
  std::uint32_t previous = 0;  ///< The cut before this one on that way.
};

/// Finds the cheapest way from the first cut to the last, which the caller follows backwards
/// through `previous`. A unit of n syllables costs `length_costs[n - 1]`. One that is longer than
/// that table is allowed only where it cannot be cut, and costs as much as the longest.
///
/// This is the best path of the cuts' lattice composed with an acceptor that counts syllables.
/// Preconditions: positions rise, and neither span is empty. Takes time in proportion to the cuts
/// times those within the table's reach.
void find_cheapest_cuts(std::span<Cut> cuts, std::span<const float> length_costs);

}  // namespace langdu
