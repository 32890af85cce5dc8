#include "core/trees/frozen_forest.h"

#include <algorithm>
#include <bit>
#include <string>
#include <utility>
#include <vector>

#include "core/branchless.h"
#include "core/trees/forest.h"

namespace langdu::trees {
namespace {

template <class Values>
std::uint32_t count_of(const Values& values) {
  return static_cast<std::uint32_t>(values.size());
}

void append_costs(const Node& leaf, const std::vector<OutputId>& outputs,
                  std::vector<float>& costs) {
  for (const OutputId output : outputs) {
    costs.push_back(fst::kInfinity);
    for (const Outcome& outcome : leaf.outcomes) {
      if (outcome.output == output) costs.back() = outcome.cost;
    }
  }
}

// Inlined, it would be short of registers.
[[gnu::noinline]] void add_leaf_pairs(std::span<const LeafMasks::Row> rows, const float* leaves,
                                      float* costs) {
  using Pair [[gnu::vector_size(2 * sizeof(float)), gnu::aligned(alignof(float))]] = float;
  const auto* const trees = reinterpret_cast<const Pair(*)[LeafMasks::kLaneBits]>(leaves);
  for (const LeafMasks::Row& row : rows) {
    Pair sum{costs[0], costs[1]};
#pragma GCC unroll 16
    for (std::size_t tree = 0; tree < LeafMasks::kLanes; ++tree) {
      const auto leaf = static_cast<std::size_t>(__builtin_ctzll(row[tree]));
      sum += trees[tree][leaf];
    }
    *costs++ = sum[0];
    *costs++ = sum[1];
  }
}

}  // namespace

class FrozenForest::Writer {
 public:
  explicit Writer(ContextTables::Written contexts)
      : contexts_(std::move(contexts)), masks_(contexts_) {}

  void add_symbol(std::span<const Tree* const> trees, const std::vector<OutputId>& outputs) {
    const bool grouped = trees.size() > 1 && std::all_of(trees.begin(), trees.end(), [](auto tree) {
                           return tree->leaf_count() <= LeafMasks::kMostLeaves;
                         });
    SymbolTrees symbol{count_of(roots_), 0, count_of(groups_), 0, count_of(outputs_),
                       count_of(outputs)};
    outputs_.insert(outputs_.end(), outputs.begin(), outputs.end());
    for (; grouped && !trees.empty(); ++symbol.group_count) {
      trees = trees.subspan(add_group(trees, outputs));
    }
    for (; symbol.root_count < trees.size(); ++symbol.root_count) {
      roots_.push_back(add_tree(*trees[symbol.root_count], outputs));
    }
    symbols_.push_back(symbol);
  }

  void write(const std::string& name, ImageWriter& writer) const {
    masks_.write(name, writer);
    writer.add(name + ".symbols", symbols_);
    writer.add(name + ".groups", groups_);
    writer.add(name + ".roots", roots_);
    writer.add(name + ".branches", branches_);
    writer.add(name + ".outputs", outputs_);
    writer.add(name + ".costs", costs_);
  }

 private:
  /// Returns how many of the first trees it took.
  std::size_t add_group(std::span<const Tree* const> trees, const std::vector<OutputId>& outputs) {
    const Group group{masks_.add(trees), count_of(costs_)};
    const std::size_t per_lane = LeafMasks::kLaneBits * outputs.size();
    for (std::size_t index = 0; index < group.masks.tree_count; ++index) {
      costs_.resize(group.first_cost + index * group.masks.lanes_per_tree * per_lane);
      for (const Node& node : trees[index]->nodes) {
        if (node.is_leaf()) append_costs(node, outputs, costs_);
      }
    }
    costs_.resize(group.first_cost + LeafMasks::kLanes * per_lane);
    groups_.push_back(group);
    return group.masks.tree_count;
  }

  /// Returns the root's link.
  Link add_tree(const Tree& tree, const std::vector<OutputId>& outputs) {
    std::vector<Link> links;
    for (const Node& node : tree.nodes) {
      links.push_back(kLeaf | count_of(costs_));
      if (node.is_leaf()) append_costs(node, outputs, costs_);
    }
    // Backwards, so that a branch's children have their links already.
    for (std::size_t i = links.size(); i-- > 0;) {
      const Node& node = tree.nodes[i];
      if (node.is_leaf()) continue;
      links[i] = count_of(branches_);
      branches_.push_back({contexts_.tests[node.question], {links[node.no], links[i + 1]}});
    }
    return links.front();
  }

  ContextTables::Written contexts_;
  LeafMasks::Writer masks_;
  std::vector<SymbolTrees> symbols_;
  std::vector<Group> groups_;
  std::vector<Link> roots_;
  std::vector<Branch> branches_;
  std::vector<OutputId> outputs_;
  std::vector<float> costs_;
};

void FrozenForest::write(const Forest& forest, std::string_view name, ImageWriter& writer) {
  Writer tables(ContextTables::write(forest, name, writer));
  for (std::size_t index = 0; index < forest.alphabet().size(); ++index) {
    const auto symbol = static_cast<ClassId>(index);
    tables.add_symbol(forest.trees_of(symbol), forest.outputs_of(symbol));
  }
  tables.write(std::string(name), writer);
  rules::ClassMap::write(forest.alphabet(), std::string(name) + ".input", writer);
  forest.outputs().write(writer, std::string(name) + ".output");
}

FrozenForest::FrozenForest(const Image& image, std::string_view name)
    : classes_(image, std::string(name) + ".input"),
      contexts_(image, name),
      masks_(image, name),
      output_names_(image, std::string(name) + ".output"),
      symbols_(image.array<SymbolTrees>(std::string(name) + ".symbols")),
      groups_(image.array<Group>(std::string(name) + ".groups")),
      roots_(image.array<Link>(std::string(name) + ".roots")),
      branches_(image.array<Branch>(std::string(name) + ".branches")),
      outputs_(image.array<fst::Label>(std::string(name) + ".outputs")),
      leaf_costs_(image.array<float>(std::string(name) + ".costs")) {}

void FrozenForest::costs_at(const Scan& scan, std::span<const std::size_t> positions,
                            ClassId symbol, std::span<float> costs) const {
  const SymbolTrees trees = symbols_[symbol];
  const std::size_t width = trees.output_count;
  std::fill_n(costs.begin(), positions.size() * width, 0.0F);
  const auto at_each = [&](auto add) {
    for (std::size_t index = 0; index < positions.size(); ++index) {
      add(contexts_.around(scan, positions[index]), costs.subspan(index * width, width));
    }
  };
  for (const Group& group : groups_.subspan(trees.first_group, trees.group_count)) {
    if (width == 2 && group.masks.lanes_per_tree == 1) {
      add_pairs(group, scan, positions, costs.data());
    } else {
      at_each([&](auto cells, std::span<float> sums) { add_group(group, cells, sums); });
    }
  }
  for (const Link root : roots_.subspan(trees.first_root, trees.root_count)) {
    at_each([&](auto cells, std::span<float> sums) { add_tree(root, cells, sums); });
  }
}

// What boosting makes for a choice between two outputs, in straight-line code.
void FrozenForest::add_pairs(const Group& group, const Scan& scan,
                             std::span<const std::size_t> positions, float* costs) const {
  constexpr std::size_t kAtOnce = 4;
  for (std::size_t first = 0; first < positions.size(); first += kAtOnce) {
    const std::size_t count = lesser(kAtOnce, positions.size() - first);
    std::array<ContextTables::Neighbourhood, kAtOnce> cells{};
#pragma GCC unroll 4
    for (std::size_t each = 0; each < kAtOnce; ++each) {
      cells[each] = contexts_.around(scan, positions[first + lesser(each, count - 1)]);
    }
    std::array<LeafMasks::Row, kAtOnce> rows;
    masks_.find_leaves(group.masks, cells, rows);
    add_leaf_pairs(std::span(rows).first(count), &leaf_costs_[group.first_cost], costs + 2 * first);
  }
}

void FrozenForest::add_group(const Group& group, ContextTables::Neighbourhood cells,
                             std::span<float> costs) const {
  std::array<LeafMasks::Row, 1> rows;
  masks_.find_leaves<1>(group.masks, {cells}, rows);
  const LeafMasks::Row& row = rows[0];
  for (std::size_t tree = 0; tree < group.masks.tree_count; ++tree) {
    std::size_t lane = tree * group.masks.lanes_per_tree;
    while (row[lane] == 0) ++lane;
    const std::size_t leaf = lane * LeafMasks::kLaneBits + std::countr_zero(row[lane]);
    for (std::size_t i = 0; i < costs.size(); ++i) {
      costs[i] += leaf_costs_[group.first_cost + leaf * costs.size() + i];
    }
  }
}

void FrozenForest::add_tree(Link root, ContextTables::Neighbourhood cells,
                            std::span<float> costs) const {
  Link link = root;
  while ((link & kLeaf) == 0) {
    const Branch& branch = branches_[link];
    link = branch.next[contexts_.holds(branch.test, cells) ? 1 : 0];
  }
  for (std::size_t i = 0; i < costs.size(); ++i) costs[i] += leaf_costs_[(link & ~kLeaf) + i];
}

}  // namespace langdu::trees
