#include "core/trees/leaf_masks.h"

#include <algorithm>
#include <bit>
#include <map>

#include "core/trees/tree.h"

namespace langdu::trees {
namespace {

constexpr std::size_t kWordBits = 64;

/// What a branch rules out when its answer is no.
struct YesLeaves {
  QuestionId question;
  std::size_t word;
  std::uint64_t bits;
};

std::vector<YesLeaves> yes_leaves_of(const Tree& tree, std::size_t first_bit) {
  std::vector<YesLeaves> branches;
  std::size_t bit = first_bit;
  for (std::size_t at = 0; at < tree.nodes.size(); ++at) {
    const Node& node = tree.nodes[at];
    if (node.is_leaf()) {
      ++bit;
    } else {
      const std::uint64_t ones = (std::uint64_t{1} << (node.no - at) / 2) - 1;
      branches.push_back({node.question, bit / kWordBits, ones << bit % kWordBits});
    }
  }
  return branches;
}

template <std::size_t kBits>
void first_leaves(std::span<const std::uint64_t> words, std::size_t tree_count,
                  std::uint8_t* leaves) {
  constexpr std::size_t kTreesPerWord = kWordBits / kBits;
  // Bits that stand for no leaf stay set, so the last word needs no care.
  for (std::size_t word = 0; word * kTreesPerWord < tree_count; ++word) {
#pragma GCC unroll 4
    for (std::size_t i = 0; i < kTreesPerWord; ++i) {
      *leaves++ = static_cast<std::uint8_t>(std::countr_zero(words[word] >> i * kBits));
    }
  }
}

}  // namespace

LeafMasks::Group LeafMasks::Writer::add(std::span<const Tree* const> trees) {
  constexpr std::size_t kRowBits = sizeof(Row) * 8;
  std::size_t bits = kRowBits / kMostTrees;
  for (const Tree* tree : trees) bits = std::max(bits, std::bit_ceil(tree->leaf_count()));
  trees = trees.first(std::min(trees.size(), kRowBits / bits));

  std::map<std::int32_t, std::vector<YesLeaves>> branches_by_cell;
  for (std::size_t i = 0; i < trees.size(); ++i) {
    for (const YesLeaves& branch : yes_leaves_of(*trees[i], i * bits)) {
      branches_by_cell[contexts_.tests[branch.question].cell].push_back(branch);
    }
  }
  const Group group{static_cast<std::uint32_t>(probes_.size()),
                    static_cast<std::uint32_t>(branches_by_cell.size()),
                    static_cast<std::uint32_t>(trees.size()), static_cast<std::uint32_t>(bits)};
  for (const auto& [cell, branches] : branches_by_cell) {
    probes_.push_back({cell, static_cast<std::uint32_t>(row_of_state_.size())});
    for (std::uint32_t state = 0; state < contexts_.state_counts[branches[0].question]; ++state) {
      Row row;
      row.fill(UINT64_MAX);
      for (const YesLeaves& branch : branches) {
        if (!contexts_.tests[branch.question].holds(contexts_.truths, state)) {
          row[branch.word] &= ~branch.bits;
        }
      }
      row_of_state_.push_back(rows_.intern(row).id);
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
    : probes_(image.array<Probe>(std::string(name) + ".probes")),
      row_of_state_(image.array<std::uint32_t>(std::string(name) + ".row-of-state")),
      rows_(image.array<Row>(std::string(name) + ".masks")) {}

void LeafMasks::find_leaves(const Group& group, ContextTables::Neighbourhood cells,
                            std::span<std::uint8_t, kMostTrees> leaves) const {
  Row allowed;
  allowed.fill(UINT64_MAX);
  for (const Probe probe : probes_.subspan(group.first_probe, group.probe_count)) {
    const Row& row = rows_[row_of_state_[probe.first_state + cells[probe.cell]]];
#pragma GCC unroll 8
    for (std::size_t i = 0; i < allowed.size(); ++i) allowed[i] &= row[i];
  }
  switch (group.bits_per_tree) {
    case 16: return first_leaves<16>(allowed, group.tree_count, leaves.data());
    case 32: return first_leaves<32>(allowed, group.tree_count, leaves.data());
    default: return first_leaves<64>(allowed, group.tree_count, leaves.data());
  }
}

}  // namespace langdu::trees
