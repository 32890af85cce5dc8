#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include "core/fst/symbol_table.h"
#include "core/trees/context_tables.h"
#include "core/trees/leaf_masks.h"

namespace langdu::trees {

/// A forest for reading one string at a time, without allocating once a Scan is warm. It computes
/// the arcs of the string's composition with the forest's transducer, position by position. The
/// image must outlive it. Safe to share between threads.
class FrozenForest {
 public:
  /// Adds sections whose names begin with `name`, which may have up to 40 bytes.
  static void write(const Forest& forest, std::string_view name, ImageWriter& writer);
  FrozenForest(const Image& image, std::string_view name);

  /// The same classes as the Forest's.
  const rules::ClassMap& classes() const { return classes_; }
  const fst::SymbolTable& output_names() const { return output_names_; }

  /// All that a symbol may become; nothing if it has no tree.
  std::span<const fst::Label> outputs(rules::ClassId symbol) const {
    return outputs_.subspan(symbols_[symbol].first_output, symbols_[symbol].output_count);
  }

  void scan(std::span<const rules::ClassId> text, Scan& scan) const { contexts_.scan(text, scan); }

  /// Stores the cost of each of `outputs(symbol)`, infinite for one that its context rules out.
  /// The context is what surrounds `position` in the scanned text, whichever symbol stands there.
  void costs(const Scan& scan, std::size_t position, rules::ClassId symbol,
             std::span<float> costs) const {
    costs_at(scan, {&position, 1}, symbol, costs);
  }

  /// The same for several positions, one after the other.
  void costs_at(const Scan& scan, std::span<const std::size_t> positions, rules::ClassId symbol,
                std::span<float> costs) const;

 private:
  class Writer;

  /// The index of a branch or, with kLeaf set, that of a leaf's first cost.
  using Link = std::uint32_t;
  static constexpr Link kLeaf = 1U << 31;

  struct Branch {
    ContextTables::Test test;
    std::array<Link, 2> next;  ///< For no and for yes.
  };
  static_assert(sizeof(Branch) == 16);

  /// Several small trees are in groups, and have no roots.
  struct SymbolTrees {
    std::uint32_t first_root;
    std::uint32_t root_count;
    std::uint32_t first_group;
    std::uint32_t group_count;
    std::uint32_t first_output;
    std::uint32_t output_count;
  };

  /// It has a leaf's costs for each bit of a row, and they are 0 where there is no leaf.
  struct Group {
    LeafMasks::Group masks;
    std::uint32_t first_cost;
  };

  void add_pairs(const Group& group, const Scan& scan, std::span<const std::size_t> positions,
                 float* costs) const;
  void add_group(const Group& group, ContextTables::Neighbourhood cells,
                 std::span<float> costs) const;
  void add_tree(Link root, ContextTables::Neighbourhood cells, std::span<float> costs) const;

  rules::ClassMap classes_;
  ContextTables contexts_;
  LeafMasks masks_;
  fst::SymbolTable output_names_;
  std::span<const SymbolTrees> symbols_;
  std::span<const Group> groups_;
  std::span<const Link> roots_;
  std::span<const Branch> branches_;
  std::span<const fst::Label> outputs_;
  std::span<const float> leaf_costs_;
};

}  // namespace langdu::trees
