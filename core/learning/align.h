#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "core/learning/examples.h"
#include "core/progress.h"

namespace langdu::learning {

/// A unit pairs one symbol with none, one or several, on either side.
struct Chunking {
  std::size_t longest_input = 3;
  std::size_t longest_output = 2;
};

struct Alignments {
  /// Sorted. For each symbol of either side, some unit has it alone on that side, even if no path
  /// needs one, so that every word over the known symbols can be read.
  std::vector<Unit> units;
  /// For each example, its likeliest units. Label n is units[n - 1].
  std::vector<Labels> paths;
};

/// Many-to-many alignment by expectation maximization over a unigram model of units. Nothing in it
/// is random. A round takes time in proportion to the sum of |input| × |output|. Thread-safe.
Alignments align(std::span<const Example> examples, const Chunking& chunking,
                 const Progress& progress = {});

}  // namespace langdu::learning
