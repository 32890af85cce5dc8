#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/fst/interner.h"
#include "core/trees/context_tables.h"

namespace langdu::trees {

struct Tree;

/// Finds the leaves of many small trees at once, without branching. Each state of each cell that
/// the trees ask about has a mask of the leaves that it still allows, and a tree's leaf is the
/// first in the intersection of the masks (Lucchese et al. 2015, QuickScorer).
class LeafMasks {
 public:
  static constexpr std::size_t kMostLeaves = 64;
  static constexpr std::size_t kMostTrees = 32;

  /// The trees that share a row of masks.
  struct Group {
    std::uint32_t first_probe;
    std::uint32_t probe_count;
    std::uint32_t tree_count;
    std::uint32_t bits_per_tree;
  };

  class Writer;
  LeafMasks(const Image& image, std::string_view name);

  /// Stores the number of each tree's leaf, in preorder.
  void find_leaves(const Group& group, ContextTables::Neighbourhood cells,
                   std::span<std::uint8_t, kMostTrees> leaves) const;

 private:
  using Row = std::array<std::uint64_t, 8>;

  struct Probe {
    std::int32_t cell;
    std::uint32_t first_state;
  };

  std::span<const Probe> probes_;
  std::span<const std::uint32_t> row_of_state_;
  std::span<const Row> rows_;
};

class LeafMasks::Writer {
 public:
  explicit Writer(const ContextTables::Written& contexts) : contexts_(contexts) {}

  /// Groups as many of the first trees as fit a row. Precondition: none has over kMostLeaves.
  Group add(std::span<const Tree* const> trees);
  void write(const std::string& name, ImageWriter& writer) const;

 private:
  const ContextTables::Written& contexts_;
  std::vector<Probe> probes_;
  std::vector<std::uint32_t> row_of_state_;
  fst::Interner<Row> rows_;
};

}  // namespace langdu::trees
