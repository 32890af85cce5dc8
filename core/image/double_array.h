#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/shortlist.h"

namespace langdu {

/// A trie over 16-bit labels in one flat array (Aoe 1989): the child of a node lies at the node's
/// base plus the label. A step costs one load. It views memory that it does not own.
class DoubleArray {
 public:
  static constexpr std::uint32_t kNoValue = (1U << 24U) - 1;

  /// No two nodes have the same base, so the label alone tells whose child a node is.
  struct Node {
    std::uint64_t label : 16;
    std::uint64_t base : 24;
    std::uint64_t value : 24;
  };
  static_assert(sizeof(Node) == 8);

  using Item = std::pair<std::u16string, std::uint32_t>;

  /// Keys are distinct and not empty, and have neither 0 nor 0xFFFF among their labels. Values are
  /// less than kNoValue.
  static std::vector<Node> build(std::vector<Item> items);

  DoubleArray() = default;
  explicit DoubleArray(std::span<const Node> nodes) : nodes_(nodes) {}

  /// Calls visit(length, value) for each key that begins `text`, the shortest first.
  template <class Visit>
  void for_each_prefix(std::u16string_view text, Visit visit) const {
    std::size_t base = kRootBase;
    for (std::size_t length = 0; length < text.size();) {
      const std::size_t index = base + text[length];
      if (index >= nodes_.size()) return;
      const Node& node = nodes_[index];
      if (node.label != text[length++]) return;
      if (node.value != kNoValue) visit(length, static_cast<std::uint32_t>(node.value));
      base = node.base;
      if (base == kLeafBase) return;
    }
  }

  /// A key in a text.
  struct Match {
    std::uint32_t begin;
    std::uint32_t end;
    std::uint32_t value;
  };

  /// One thread's memory for `find_all`.
  class Search {
    friend DoubleArray;
    struct Walk {
      std::uint32_t begin;
      std::uint32_t node;
    };
    Shortlist<Walk> walks_;
    Shortlist<Match> matches_;
  };

  /// The keys that begin from `first` up to `last` in a text that ends with a zero, the shortest
  /// first. All walks advance together, without a branch, so that their cache misses overlap.
  std::span<const Match> find_all(const char16_t* text, std::size_t first, std::size_t last,
                                  Search& search) const;

  /// `find` for a key of two labels, without a branch.
  std::uint32_t find_pair(char16_t first, char16_t second) const {
    const Node& parent = nodes_[place_of(kRootBase, first)];
    const Node& node = nodes_[place_of(parent.base, second)];
    return either<std::uint32_t>(all_hold(parent.label == first, node.label == second), node.value,
                                 kNoValue);
  }

  std::uint32_t find(std::u16string_view key) const {
    std::uint32_t found = kNoValue;
    for_each_prefix(key, [&](std::size_t length, std::uint32_t value) {
      if (length == key.size()) found = value;
    });
    return found;
  }

  /// All keys with their values, sorted.
  std::vector<Item> items() const;

  static constexpr std::size_t kLeafBase = 0;
  static constexpr std::size_t kRootBase = 1;

 private:
  // The last node is vacant, and stands for all beyond it.
  std::uint32_t place_of(std::size_t base, char16_t label) const {
    return static_cast<std::uint32_t>(std::min(base + label, nodes_.size() - 1));
  }

  std::span<const Node> nodes_;
};

}  // namespace langdu
