#include <map>
#include <set>
#include <tuple>

#include "core/branchless.h"
#include "core/image/double_array.h"
#include "core/image/perfect_hash.h"
#include "tests/support/check.h"

namespace langdu::test {
namespace {

TEST_CASE("a search of a whole text finds each key wherever it begins") {
  const std::map<std::u16string, std::uint32_t> keys = {{u"a", 1},   {u"ab", 2}, {u"abab", 3},
                                                        {u"bcd", 4}, {u"d", 5},  {u"dz", 6}};
  const std::vector<DoubleArray::Node> nodes = DoubleArray::build({keys.begin(), keys.end()});
  const DoubleArray trie(nodes);
  std::u16string text = u"ababcd?z\uFFF0abd";
  text[6] = 0;
  DoubleArray::Search search;
  for (std::size_t first = 0; first <= text.size(); ++first) {
    std::set<std::tuple<std::size_t, std::size_t, std::uint32_t>> expected;
    for (std::size_t begin = first; begin < text.size(); ++begin) {
      for (const auto& [key, value] : keys) {
        if (text.substr(begin).starts_with(key)) expected.emplace(begin, begin + key.size(), value);
      }
    }
    for (const DoubleArray::Match& match :
         trie.find_all(text.c_str(), first, text.size(), search)) {
      CHECK(expected.erase({match.begin, match.end, match.value}) == 1);
    }
    CHECK(expected.empty());
  }
  CHECK(trie.find_pair(u'd', u'z') == 6);
  CHECK(trie.find_pair(u'b', u'c') == DoubleArray::kNoValue);
  CHECK(trie.find_pair(u'\uFFF0', u'z') == DoubleArray::kNoValue);
  CHECK(trie.find_pair(u'a', 0) == DoubleArray::kNoValue);
}

TEST_CASE(
    "a perfect hash gives each key a slot of its own, also 0 and keys that differ at the top") {
  std::vector<std::uint32_t> multipliers;
  for (const unsigned shift : {0U, 20U, 40U}) {
    for (const std::uint64_t count : {0, 1, 2, 7, 3000}) {
      std::vector<std::uint64_t> keys;
      for (std::uint64_t key = 0; key < count; ++key) keys.push_back(key << shift);
      const PerfectHash hash(keys, multipliers);
      std::set<std::uint32_t> slots;
      for (const std::uint64_t key : keys) slots.insert(hash.slot_of(key, multipliers.data()));
      CHECK(slots.size() == count);
      slots.insert(hash.slot_of(0xABCDEF, multipliers.data()));
      CHECK(*slots.rbegin() < hash.slot_count());
    }
  }
}

TEST_CASE("the search without a branch finds the partition point") {
  for (std::size_t size = 0; size < 20; ++size) {
    for (std::size_t point = 0; point <= size; ++point) {
      std::vector<int> items(point, 1);
      items.resize(size);
      CHECK(count_leading(items, [](int item) { return item == 1; }) == point);
    }
  }
}

}  // namespace
}  // namespace langdu::test
