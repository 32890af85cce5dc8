#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "lexicon/syllable.h"

namespace langdu::readings {

/// A flat hash table that gives each key some readings, each with a number. It keeps 32 bits of a
/// key besides its place, so about one look-up in a billion finds what is another key's.
class ReadingTable {
 public:
  struct Slot {
    std::uint32_t check = 0;  ///< 0 in an empty slot.
    Pinyin reading;
    std::int16_t value = 0;
  };
  static_assert(sizeof(Slot) == 8);

  struct Item {
    std::uint64_t key = 0;
    Pinyin reading;
    std::int16_t value = 0;
  };

  /// The same items in the same order give the same slots.
  static std::vector<Slot> build(const std::vector<Item>& items);

  /// Throws Fault::kModel unless the slots end as `build` ends them.
  explicit ReadingTable(std::span<const Slot> slots);

  /// Starts to load the key's slots, so that the cache misses of several keys overlap.
  [[gnu::always_inline]] void prefetch(std::uint64_t key) const {
    __builtin_prefetch(&slots_[Hash(key, homes_).home]);
  }

  /// Calls visit(reading, value) for each item of the key.
  template <class Visit>
  void for_each(std::uint64_t key, Visit visit) const {
    const Hash hash(key, homes_);
    for (const Slot* slot = &slots_[hash.home]; slot->check != 0; ++slot) {
      if (slot->check == hash.check) visit(slot->reading, slot->value);
    }
  }

 private:
  struct Hash {
    Hash(std::uint64_t key, std::size_t homes) {
      key *= 0x9E3779B97F4A7C15;
      key = (key ^ key >> 32U) * 0xD6E8FEB86659FD93;
      home = (key >> 32U) & (homes - 1);
      check = static_cast<std::uint32_t>(key) | 1U;
    }

    std::size_t home;
    std::uint32_t check;
  };

  // A power of two of slots are homes. Runs spill over into the fewer that follow, not round to the
  // start, and the last slot is empty.
  std::span<const Slot> slots_;
  std::size_t homes_;
};

}  // namespace langdu::readings
