#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace langdu::fst {

/// A partition of the numbers from 0 that can be refined in time proportional to the elements that
/// are marked (Valmari 2012, "Fast brief practical DFA minimization").
class Partition {
 public:
  /// `block_of` gives each element's first block. A block may be empty.
  Partition(std::vector<std::uint32_t> block_of, std::size_t block_count);

  std::size_t block_count() const { return blocks_.size(); }
  std::uint32_t block_of(std::uint32_t element) const { return block_of_[element]; }
  std::span<const std::uint32_t> members(std::size_t block) const {
    return {elements_.data() + blocks_[block].begin, elements_.data() + blocks_[block].end};
  }

  /// At most once for an element between two splits.
  void mark(std::uint32_t element);

  /// Parts the marked members of each block from the rest. The smaller part is the new block.
  void split();

 private:
  struct Block {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    std::uint32_t marked = 0;  // They stand first.
  };

  std::vector<std::uint32_t> block_of_;
  std::vector<Block> blocks_;
  std::vector<std::uint32_t> elements_;
  std::vector<std::uint32_t> place_of_;
  std::vector<std::uint32_t> touched_;
};

}  // namespace langdu::fst
