#include "core/trees/leaf_masks.h"

#include <algorithm>
#include <bit>
#include <map>

#include "core/trees/tree.h"

namespace langdu::trees {
namespace {

/// What a branch rules out when its answer is no: a range of the row's bits.
struct YesLeaves {
  QuestionId question;
  std::size_t first_bit;
  std::size_t count;
};

std::vector<YesLeaves> yes_leaves_of(const Tree& tree, std::size_t first_bit) {
  std::vector<YesLeaves> branches;
  std::size_t bit = first_bit;
  for (std::size_t at = 0; at < tree.nodes.size(); ++at) {
    const Node& node = tree.nodes[at];
    if (node.is_leaf()) {
      ++bit;
    } else {
      branches.push_back({node.question, bit, (node.no - at) / 2});
    }
  }
  return branches;
}

void rule_out(const YesLeaves& leaves, LeafMasks::Row& row) {
  for (std::size_t bit = leaves.first_bit; bit < leaves.first_bit + leaves.count; ++bit) {
    row[bit / LeafMasks::kLaneBits] &= ~(1U << bit % LeafMasks::kLaneBits);
  }
}

}  // namespace

LeafMasks::Group LeafMasks::Writer::add(std::span<const Tree* const> trees) {
  std::size_t bits = kLaneBits;
  for (const Tree* tree : trees) bits = std::max(bits, std::bit_ceil(tree->leaf_count()));
  trees = trees.first(std::min(trees.size(), kLanes * kLaneBits / bits));

  std::map<std::int32_t, std::vector<YesLeaves>> branches_by_cell;
  for (std::size_t i = 0; i < trees.size(); ++i) {
    for (const YesLeaves& branch : yes_leaves_of(*trees[i], i * bits)) {
      branches_by_cell[contexts_.tests[branch.question].cell].push_back(branch);
    }
  }
  const Group group{static_cast<std::uint32_t>(probes_.size()),
                    static_cast<std::uint32_t>(branches_by_cell.size()),
                    static_cast<std::uint32_t>(trees.size()),
                    static_cast<std::uint32_t>(bits / kLaneBits)};
  for (const auto& [cell, branches] : branches_by_cell) {
    probes_.push_back({cell, static_cast<std::uint32_t>(row_of_state_.size())});
    for (std::uint32_t state = 0; state < contexts_.state_counts[branches[0].question]; ++state) {
      Row row;
      row.fill(UINT16_MAX);
      for (const YesLeaves& branch : branches) {
        if (!contexts_.tests[branch.question].holds(contexts_.truths, state)) {
          rule_out(branch, row);
        }
      }
      row_of_state_.push_back(rows_.intern(row).id * sizeof(Row));
    }
  }
  return group;
}

void LeafMasks::Writer::write(const std::string& name, ImageWriter& writer) const {
  std::vector<Row> rows(rows_.size());
  for (std::size_t i = 0; i < rows.size(); ++i) rows[i] = rows_[i];
  writer.add(name + ".probes", probes_);
  writer.add(name + ".row-of-state", row_of_state_);
  writer.add(name + ".masks", rows);
}

LeafMasks::LeafMasks(const Image& image, std::string_view name)
    : masks_(image.text(std::string(name) + ".masks")) {
  const auto row_of_state = image.array<std::uint32_t>(std::string(name) + ".row-of-state");
  for (const StoredProbe& probe : image.array<StoredProbe>(std::string(name) + ".probes")) {
    probes_.push_back({probe.cell, &row_of_state[probe.first_state]});
  }
}

}  // namespace langdu::trees
