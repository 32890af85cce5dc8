#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace langdu {

/// Gives each key of a fixed set a slot of its own, in constant time and without a branch. Any
/// other key gets some slot too, so the slots must hold their keys. Keys fall into small buckets,
/// and each bucket has a multiplier that sends its keys to free slots (Belazzougui et al. 2009). It
/// is a flat record, and the multipliers of many may share one array.
class PerfectHash {
 public:
  PerfectHash() = default;

  /// Appends to `multipliers`. The keys are distinct. Expected time is linear in them.
  PerfectHash(std::span<const std::uint64_t> keys, std::vector<std::uint32_t>& multipliers);

  std::uint32_t slot_count() const { return slot_count_; }

  std::uint32_t slot_of(std::uint64_t key, const std::uint32_t* multipliers) const {
    const std::uint64_t hash = hash_of(key);
    return scaled(hash * (multipliers + first_bucket_)[scaled(hash, bucket_count_)], slot_count_);
  }

 private:
  // No multiplier could move a hash of 0, so that is not the hash of any likely key.
  static std::uint64_t hash_of(std::uint64_t key) {
    return key * 0x9E3779B97F4A7C15 + 0x5851F42D4C957F2D;
  }

  static std::uint32_t scaled(std::uint64_t hash, std::uint32_t count) {
    return static_cast<std::uint32_t>((hash >> 32U) * count >> 32U);
  }

  std::uint32_t first_bucket_ = 0;
  std::uint32_t bucket_count_ = 0;
  std::uint32_t slot_count_ = 0;
};

}  // namespace langdu
