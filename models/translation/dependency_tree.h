#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "core/fst/arc.h"

namespace langdu::translation {

/// A word or a phrase of the target. A sentence lists its nodes in the source's order.
struct Node {
  fst::Labels words;
  std::size_t rank = 0;  ///< Its place among the nodes in the target's order.
  float gain = 0;        ///< How sure the aligner is of it.
};

inline constexpr std::size_t kNoMother = SIZE_MAX;

/// The dependency tree of an alignment, as the index of each node's mother (the paper's figure 4).
/// Two parts that are neighbours in both orders unite under the head with the greater gain. The
/// ranks must nest, as those from `align` do; if not, there are several roots. Linear.
std::vector<std::size_t> find_mothers(std::span<const Node> nodes);

/// The tree in the language of brackets.h, with no more brackets than its reordering needs: none
/// around dependents that stay where they are, and one marker for neighbours that move together. A
/// family that lies deeper than `depth` or has too many members is left in the source's order.
fst::Labels bracket_tree(std::span<const Node> nodes, std::span<const std::size_t> mothers,
                         std::size_t depth);

}  // namespace langdu::translation
