#include "core/image/perfect_hash.h"

#include <algorithm>
#include <numeric>

#include "core/error.h"

namespace langdu {

PerfectHash::PerfectHash(std::span<const std::uint64_t> keys,
                         std::vector<std::uint32_t>& multipliers)
    : first_bucket_(static_cast<std::uint32_t>(multipliers.size())),
      bucket_count_(static_cast<std::uint32_t>(keys.size() / 3 + 1)),
      slot_count_(static_cast<std::uint32_t>(keys.size() + keys.size() / 8 + 2)) {
  std::vector<std::vector<std::uint64_t>> buckets(bucket_count_);
  for (const std::uint64_t key : keys) buckets[scaled(hash_of(key), bucket_count_)].push_back(key);
  // The fullest buckets choose first, while most slots are free.
  std::vector<std::uint32_t> order(bucket_count_);
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, std::greater(), [&](auto id) { return buckets[id].size(); });

  multipliers.resize(multipliers.size() + bucket_count_, 1);
  std::vector<bool> taken(slot_count_);
  const auto take_slots = [&](std::span<const std::uint64_t> bucket) {
    const auto slot = [&](std::size_t index) { return slot_of(bucket[index], multipliers.data()); };
    std::size_t placed = 0;
    for (; placed < bucket.size() && !taken[slot(placed)]; ++placed) taken[slot(placed)] = true;
    if (placed == bucket.size()) return true;
    while (placed > 0) taken[slot(--placed)] = false;
    return false;
  };
  constexpr std::size_t kMostTries = std::size_t{1} << 24U;
  constexpr std::uint32_t kEvenStep = 0x9E3779BA;
  for (const std::uint32_t bucket : order) {
    for (std::size_t tries = 0; !take_slots(buckets[bucket]); ++tries) {
      if (tries == kMostTries)
        throw Error(Fault::kLimit, "the keys of a table cannot be told apart");
      multipliers[first_bucket_ + bucket] += kEvenStep;
    }
  }
}

}  // namespace langdu
