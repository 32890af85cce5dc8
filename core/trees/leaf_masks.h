#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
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
  /// A tree takes as many whole lanes as it needs for a bit a leaf.
  using Lane = std::uint16_t;
  static constexpr std::size_t kLaneBits = 16;
  static constexpr std::size_t kLanes = 16;
  static constexpr std::size_t kMostLeaves = 64;
  using Row = std::array<Lane, kLanes>;

  /// The trees that share a row of masks.
  struct Group {
    std::uint32_t first_probe;
    std::uint32_t probe_count;
    std::uint32_t tree_count;
    std::uint32_t lanes_per_tree;
  };

  class Writer;
  LeafMasks(const Image& image, std::string_view name);

  /// For several positions at once, which share the work of stepping through the probes. Each
  /// tree's first set bit is its leaf, counted in preorder. Lanes that no tree has are full.
  template <std::size_t kCount>
  [[gnu::always_inline]] void find_leaves(
      const Group& group, const std::array<ContextTables::Neighbourhood, kCount>& cells,
      std::array<Row, kCount>& rows) const {
    using Half [[gnu::vector_size(sizeof(Row) / 2)]] = Lane;  // Any processor has these.
    Half allowed[2 * kCount];
#pragma GCC unroll 8
    for (Half& half : allowed) half = ~Half{};
    const char* const masks = masks_.data();
    for (const Probe& probe : std::span(probes_).subspan(group.first_probe, group.probe_count)) {
#pragma GCC unroll 4
      for (std::size_t each = 0; each < kCount; ++each) {
        const auto* const row =
            reinterpret_cast<const Half*>(masks + probe.row_of_state[cells[each][probe.cell]]);
        allowed[2 * each] &= row[0];
        allowed[2 * each + 1] &= row[1];
      }
    }
    std::memcpy(&rows, &allowed, sizeof(rows));
  }

 private:
  struct StoredProbe {
    std::int32_t cell;
    std::uint32_t first_state;
  };

  struct Probe {
    std::ptrdiff_t cell;
    const std::uint32_t* row_of_state;  // Where it begins in `masks_`.
  };

  std::vector<Probe> probes_;
  std::string_view masks_;
};

class LeafMasks::Writer {
 public:
  explicit Writer(const ContextTables::Written& contexts) : contexts_(contexts) {}

  /// Groups as many of the first trees as fit a row. Precondition: none has over kMostLeaves.
  Group add(std::span<const Tree* const> trees);
  void write(const std::string& name, ImageWriter& writer) const;

 private:
  const ContextTables::Written& contexts_;
  std::vector<StoredProbe> probes_;
  std::vector<std::uint32_t> row_of_state_;
  fst::Interner<Row> rows_;
};

}  // namespace langdu::trees
