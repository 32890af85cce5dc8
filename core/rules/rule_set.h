#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>

namespace langdu::rules {

/// A set of rules, by their numbers. Unlike std::bitset, it has a layout that an image can keep.
struct RuleSet {
  static constexpr std::size_t kCapacity = 256;
  static constexpr std::size_t kWordSize = 64;

  static RuleSet all() { return ~RuleSet(); }

  void insert(std::size_t rule) { words[rule / kWordSize] |= std::uint64_t{1} << rule % kWordSize; }
  bool empty() const { return *this == RuleSet(); }

  /// Removes the lowest number and returns it. Precondition: the set is not empty.
  std::size_t take_first() {
    std::size_t i = 0;
    while (words[i] == 0) ++i;
    const auto bit = static_cast<std::size_t>(std::countr_zero(words[i]));
    words[i] &= words[i] - 1;
    return i * kWordSize + bit;
  }

  friend RuleSet operator~(RuleSet set) {
    for (std::uint64_t& word : set.words) word = ~word;
    return set;
  }
  friend RuleSet operator&(RuleSet first, const RuleSet& second) {
    for (std::size_t i = 0; i < first.words.size(); ++i) first.words[i] &= second.words[i];
    return first;
  }
  RuleSet& operator|=(const RuleSet& other) {
    for (std::size_t i = 0; i < words.size(); ++i) words[i] |= other.words[i];
    return *this;
  }
  bool operator==(const RuleSet&) const = default;

  std::array<std::uint64_t, kCapacity / kWordSize> words{};
};

}  // namespace langdu::rules
