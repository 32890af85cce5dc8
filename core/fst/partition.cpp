#include "core/fst/partition.h"

#include <utility>

namespace langdu::fst {

Partition::Partition(std::vector<std::uint32_t> block_of, std::size_t block_count)
    : block_of_(std::move(block_of)),
      blocks_(block_count),
      elements_(block_of_.size()),
      place_of_(block_of_.size()) {
  for (const std::uint32_t block : block_of_) ++blocks_[block].end;
  std::uint32_t begin = 0;
  for (Block& block : blocks_) {
    block.begin = begin;
    begin += std::exchange(block.end, block.begin);
  }
  for (std::uint32_t element = 0; element < block_of_.size(); ++element) {
    place_of_[element] = blocks_[block_of_[element]].end++;
    elements_[place_of_[element]] = element;
  }
}

void Partition::mark(std::uint32_t element) {
  Block& block = blocks_[block_of_[element]];
  if (block.marked == 0) touched_.push_back(block_of_[element]);
  const std::uint32_t displaced = elements_[block.begin + block.marked++];
  std::swap(elements_[place_of_[element]], elements_[place_of_[displaced]]);
  std::swap(place_of_[element], place_of_[displaced]);
}

void Partition::split() {
  for (const std::uint32_t index : touched_) {
    Block& block = blocks_[index];
    const std::uint32_t middle = block.begin + std::exchange(block.marked, 0);
    if (middle == block.end) continue;
    const Block part = middle - block.begin <= block.end - middle
                           ? Block{std::exchange(block.begin, middle), middle}
                           : Block{middle, std::exchange(block.end, middle)};
    for (std::uint32_t place = part.begin; place < part.end; ++place) {
      block_of_[elements_[place]] = static_cast<std::uint32_t>(blocks_.size());
    }
    blocks_.push_back(part);
  }
  touched_.clear();
}

}  // namespace langdu::fst
