#include "core/image/double_array.h"

#include <algorithm>
#include <bit>
#include <numeric>

#include "core/error.h"

namespace langdu {
namespace {

constexpr char16_t kVacant = 0xFFFF;
constexpr std::size_t kBlock = 64;

// A node of the plain trie: the sorted items that share a prefix.
struct Branch {
  std::uint32_t first_item = 0;
  std::uint32_t last_item = 0;
  std::uint32_t depth = 0;
  char16_t label = 0;
  std::uint32_t value = DoubleArray::kNoValue;
  std::uint32_t first_child = 0;
  std::uint32_t child_count = 0;
  std::uint32_t base = DoubleArray::kLeafBase;
};

std::vector<Branch> plain_trie(const std::vector<DoubleArray::Item>& items) {
  std::vector<Branch> trie = {{0, static_cast<std::uint32_t>(items.size())}};
  for (std::size_t index = 0; index < trie.size(); ++index) {
    Branch branch = trie[index];
    std::uint32_t item = branch.first_item;
    for (; item < branch.last_item && items[item].first.size() == branch.depth; ++item) {
      if (index == 0 || branch.value != DoubleArray::kNoValue) {
        throw Error(Fault::kArgument, "a key of a trie is empty or repeated");
      }
      branch.value = items[item].second;
    }
    branch.first_child = static_cast<std::uint32_t>(trie.size());
    for (; item < branch.last_item; ++branch.child_count) {
      const std::uint32_t first = item;
      const char16_t label = items[item].first[branch.depth];
      while (item < branch.last_item && items[item].first[branch.depth] == label) ++item;
      trie.push_back({first, item, branch.depth + 1, label});
    }
    trie[index] = branch;
  }
  return trie;
}

class Bits {
 public:
  void set(std::size_t index) {
    words_.resize(std::max(words_.size(), index / kBlock + 1));
    words_[index / kBlock] |= std::uint64_t{1} << (index % kBlock);
  }

  std::uint64_t block_from(std::size_t index) const {
    const std::size_t shift = index % kBlock;
    const std::uint64_t low = word(index / kBlock) >> shift;
    return shift == 0 ? low : low | word(index / kBlock + 1) << (kBlock - shift);
  }

 private:
  std::uint64_t word(std::size_t index) const { return index < words_.size() ? words_[index] : 0; }

  std::vector<std::uint64_t> words_;
};

// First fit, trying 64 bases at once.
std::size_t first_free_base(std::span<const Branch> children, const Bits& slots, const Bits& bases,
                            std::size_t from) {
  for (;; from += kBlock) {
    std::uint64_t fitting = ~bases.block_from(from);
    for (const Branch& child : children) {
      fitting &= ~slots.block_from(from + child.label);
      if (fitting == 0) break;
    }
    if (fitting != 0) return from + static_cast<std::size_t>(std::countr_zero(fitting));
  }
}

// The widest nodes go first, and the narrow ones fill the gaps that they leave.
void choose_bases(std::vector<Branch>& trie) {
  constexpr std::size_t kLookBack = 32 * kBlock;
  std::vector<std::uint32_t> order(trie.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin() + 1, order.end(), [&](std::uint32_t left, std::uint32_t right) {
    return trie[left].child_count > trie[right].child_count;
  });
  Bits slots;
  Bits bases;
  bases.set(DoubleArray::kLeafBase);
  std::size_t from = 0;
  std::size_t width = 0;
  for (const std::uint32_t index : order) {
    Branch& branch = trie[index];
    if (branch.child_count == 0) continue;
    if (branch.child_count != std::exchange(width, branch.child_count)) from = 0;
    const std::span<const Branch> children(&trie[branch.first_child], branch.child_count);
    const std::size_t base = first_free_base(children, slots, bases, from);
    if (base >= DoubleArray::kNoValue) throw Error(Fault::kLimit, "a trie has too many keys");
    branch.base = static_cast<std::uint32_t>(base);
    bases.set(base);
    for (const Branch& child : children) slots.set(base + child.label);
    from = std::max(from + kLookBack, base) - kLookBack;
  }
}

}  // namespace

std::vector<DoubleArray::Node> DoubleArray::build(std::vector<Item> items) {
  for (const auto& [key, value] : items) {
    if (value >= kNoValue || key.find(u'\0') != std::u16string::npos ||
        key.find(kVacant) != std::u16string::npos) {
      throw Error(Fault::kLimit, "a label or a value does not fit in a trie");
    }
  }
  std::sort(items.begin(), items.end());
  std::vector<Branch> trie = plain_trie(items);
  choose_bases(trie);
  std::vector<Node> nodes;
  for (const Branch& parent : trie) {
    for (const Branch& child : std::span(trie).subspan(parent.first_child, parent.child_count)) {
      const std::size_t index = parent.base + child.label;
      if (index >= nodes.size()) nodes.resize(index + 1, {kVacant, kLeafBase, kNoValue});
      nodes[index] = {child.label, child.base, child.value};
    }
  }
  nodes.push_back({kVacant, kLeafBase, kNoValue});
  return nodes;
}

std::span<const DoubleArray::Match> DoubleArray::find_all(const char16_t* text, std::size_t first,
                                                          std::size_t last, Search& search) const {
  Shortlist<Search::Walk>& walks = search.walks_;
  Shortlist<Match>& matches = search.matches_;
  const DoubleArray trie = *this;
  walks.clear(last - first);
  for (std::size_t begin = first; begin < last; ++begin) {
    const std::uint32_t child = trie.place_of(kRootBase, text[begin]);
    walks.add_if(trie.nodes_[child].label == text[begin],
                 {static_cast<std::uint32_t>(begin), child});
  }
  matches.clear();
  for (std::uint32_t length = 1; !walks.empty(); ++length) {
    matches.make_room(walks.size());
    for (Search::Walk& walk : walks.all()) {
      const Node& node = trie.nodes_[walk.node];
      const std::uint32_t value = node.value;
      const std::uint32_t end = walk.begin + length;
      matches.add_if(value != kNoValue, {walk.begin, end, value});
      walk.node = trie.place_of(node.base, text[end]);
      __builtin_prefetch(&trie.nodes_[walk.node]);
    }
    for (const Search::Walk walk : walks.take()) {
      walks.add_if(trie.nodes_[walk.node].label == text[walk.begin + length], walk);
    }
  }
  return matches.all();
}

std::vector<DoubleArray::Item> DoubleArray::items() const {
  std::vector<std::size_t> owner_of_base(nodes_.size());
  for (std::size_t index = 0; index < nodes_.size(); ++index) {
    owner_of_base.at(nodes_[index].base) = index;
  }
  std::vector<Item> all;
  for (std::size_t index = 0; index < nodes_.size(); ++index) {
    if (nodes_[index].value == kNoValue) continue;
    std::u16string key;
    for (std::size_t node = index;;) {
      key.insert(key.begin(), static_cast<char16_t>(nodes_[node].label));
      const std::size_t parent_base = node - nodes_[node].label;
      if (parent_base == kRootBase) break;
      node = owner_of_base.at(parent_base);
    }
    all.emplace_back(std::move(key), static_cast<std::uint32_t>(nodes_[index].value));
  }
  std::sort(all.begin(), all.end());
  return all;
}

}  // namespace langdu
