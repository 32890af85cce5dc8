#include "core/trees/frozen_forest.h"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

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

}  // namespace

class FrozenForest::Writer {
 public:
  explicit Writer(ContextTables::Written contexts)
      : contexts_(std::move(contexts)), masks_(contexts_) {}

  void add_symbol(std::span<const Tree* const> trees, const std::vector<OutputId>& outputs) {
    const bool grouped = trees.size() > 1 && std::all_of(trees.begin(), trees.end(), [](auto tree) {
                           return tree->leaf_count() <= LeafMasks::kMostLeaves;
                         });
    SymbolTrees symbol{count_of(roots_),   count_of(trees),  count_of(groups_), 0,
                       count_of(outputs_), count_of(outputs)};
    outputs_.insert(outputs_.end(), outputs.begin(), outputs.end());
    for (const Tree* tree : trees) {
      const Link first_leaf = count_of(costs_);
      std::vector<Link> links;
      for (const Node& node : tree->nodes) {
        links.push_back(kLeaf | count_of(costs_));
        if (node.is_leaf()) append_costs(node, outputs, costs_);
      }
      roots_.push_back(grouped ? first_leaf : add_branches(*tree, std::move(links)));
    }
    for (; grouped && !trees.empty(); ++symbol.group_count) {
      groups_.push_back(masks_.add(trees));
      trees = trees.subspan(groups_.back().tree_count);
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
  /// Backwards, so that a branch's children have their links already. Returns the root's.
  Link add_branches(const Tree& tree, std::vector<Link> links) {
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
  std::vector<LeafMasks::Group> groups_;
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
      groups_(image.array<LeafMasks::Group>(std::string(name) + ".groups")),
      roots_(image.array<Link>(std::string(name) + ".roots")),
      branches_(image.array<Branch>(std::string(name) + ".branches")),
      outputs_(image.array<fst::Label>(std::string(name) + ".outputs")),
      leaf_costs_(image.array<float>(std::string(name) + ".costs")) {}

void FrozenForest::costs(const Scan& scan, std::size_t position, ClassId symbol,
                         std::span<float> costs) const {
  const SymbolTrees trees = symbols_[symbol];
  const ContextTables::Neighbourhood cells = contexts_.around(scan, position);
  std::fill_n(costs.begin(), trees.output_count, 0.0F);
  if (trees.group_count != 0) return add_groups(trees, cells, costs);
  for (Link link : roots_.subspan(trees.first_root, trees.root_count)) {
    while ((link & kLeaf) == 0) {
      const Branch& branch = branches_[link];
      link = branch.next[contexts_.holds(branch.test, cells) ? 1 : 0];
    }
    const float* const leaf = &leaf_costs_[link & ~kLeaf];
    for (std::size_t i = 0; i < trees.output_count; ++i) costs[i] += leaf[i];
  }
}

void FrozenForest::add_groups(const SymbolTrees& trees, ContextTables::Neighbourhood cells,
                              std::span<float> costs) const {
  const std::size_t width = trees.output_count;
  const Link* first_leaves = &roots_[trees.first_root];
  std::array<std::uint8_t, LeafMasks::kMostTrees> leaves{};
  for (const LeafMasks::Group& group : groups_.subspan(trees.first_group, trees.group_count)) {
    masks_.find_leaves(group, cells, leaves);
    // Two outputs at a time, so that the sums stay in registers and their additions overlap.
    for (std::size_t first = 0; first < width; first += 2) {
      const std::size_t second = std::min(first + 1, width - 1);
      float first_sum = costs[first];
      float second_sum = costs[second];
      for (std::size_t tree = 0; tree < group.tree_count; ++tree) {
        const float* const leaf = &leaf_costs_[first_leaves[tree] + leaves[tree] * width];
        first_sum += leaf[first];
        second_sum += leaf[second];
      }
      costs[first] = first_sum;
      costs[second] = second_sum;
    }
    first_leaves += group.tree_count;
  }
}

}  // namespace langdu::trees
