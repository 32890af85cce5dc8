#include "core/trees/frozen_forest.h"

#include <algorithm>
#include <string>
#include <vector>

#include "core/trees/forest.h"

namespace langdu::trees {
namespace {

template <class T>
std::uint32_t count_of(const std::vector<T>& values) {
  return static_cast<std::uint32_t>(values.size());
}

void append_costs(const Node& leaf, const std::vector<OutputId>& outputs, std::vector<float>& costs) {
  for (const OutputId output : outputs) {
    costs.push_back(fst::kInfinity);
    for (const Outcome& outcome : leaf.outcomes) {
      if (outcome.output == output) costs.back() = outcome.cost;
    }
  }
}

}  // namespace

void FrozenForest::write(const Forest& forest, std::string_view name, ImageWriter& writer) {
  const std::string prefix(name);
  const std::vector<ContextTables::Test> tests = ContextTables::write(forest, name, writer);
  std::vector<SymbolTrees> symbols;
  std::vector<Link> roots;
  std::vector<Branch> branches;
  std::vector<OutputId> outputs;
  std::vector<float> costs;
  for (std::size_t index = 0; index < forest.alphabet().size(); ++index) {
    const std::vector<const Tree*>& trees = forest.trees_of(static_cast<ClassId>(index));
    const std::vector<OutputId>& own = forest.outputs_of(static_cast<ClassId>(index));
    symbols.push_back({count_of(roots), count_of(trees), count_of(outputs), count_of(own)});
    outputs.insert(outputs.end(), own.begin(), own.end());
    for (const Tree* tree : trees) {
      // Backwards, so that a branch's children have their links already.
      std::vector<Link> links(tree->nodes.size());
      for (std::size_t i = links.size(); i-- > 0;) {
        const Node& node = tree->nodes[i];
        links[i] = node.is_leaf() ? kLeaf | count_of(costs) : count_of(branches);
        if (node.is_leaf()) {
          append_costs(node, own, costs);
        } else {
          branches.push_back({tests[node.question], {links[node.no], links[i + 1]}});
        }
      }
      roots.push_back(links.front());
    }
  }
  rules::ClassMap::write(forest.alphabet(), prefix + ".input", writer);
  forest.outputs().write(writer, prefix + ".output");
  writer.add(prefix + ".symbols", symbols);
  writer.add(prefix + ".roots", roots);
  writer.add(prefix + ".branches", branches);
  writer.add(prefix + ".outputs", outputs);
  writer.add(prefix + ".costs", costs);
}

FrozenForest::FrozenForest(const Image& image, std::string_view name)
    : classes_(image, std::string(name) + ".input"),
      contexts_(image, name),
      output_names_(image, std::string(name) + ".output"),
      symbols_(image.array<SymbolTrees>(std::string(name) + ".symbols")),
      roots_(image.array<Link>(std::string(name) + ".roots")),
      branches_(image.array<Branch>(std::string(name) + ".branches")),
      outputs_(image.array<fst::Label>(std::string(name) + ".outputs")),
      leaf_costs_(image.array<float>(std::string(name) + ".costs")) {}

void FrozenForest::costs(const Scan& scan, std::size_t position, ClassId symbol,
                         std::span<float> costs) const {
  const SymbolTrees trees = symbols_[symbol];
  const ContextTables::Neighbourhood cells = contexts_.around(scan, position);
  std::fill_n(costs.begin(), trees.output_count, 0.0F);
  for (Link link : roots_.subspan(trees.first_root, trees.root_count)) {
    while ((link & kLeaf) == 0) {
      const Branch& branch = branches_[link];
      link = branch.next[contexts_.holds(branch.test, cells) ? 1 : 0];
    }
    const float* const leaf = &leaf_costs_[link & ~kLeaf];
    for (std::size_t i = 0; i < trees.output_count; ++i) costs[i] += leaf[i];
  }
}

}  // namespace langdu::trees
