#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <optional>
#include <span>
#include <type_traits>
#include <vector>

/// Hash tables that number their keys from 0 in order of arrival, which is how the algorithms turn
/// pairs and subsets into states. Keys are hashed and compared as bytes.
namespace langdu::fst {

struct Interned {
  std::uint32_t id;
  bool is_new;
};

inline std::uint32_t hash_bytes(const void* data, std::size_t size) {
  constexpr std::uint64_t kGoldenRatio = 0x9E3779B97F4A7C15;
  const auto* bytes = static_cast<const char*>(data);
  std::uint64_t hash = size;
  const auto mix = [&](std::size_t offset, std::size_t length) {
    std::uint64_t word = 0;
    std::memcpy(&word, bytes + offset, length);
    hash = (hash ^ word) * kGoldenRatio;
    hash ^= hash >> 32;
  };
  std::size_t offset = 0;
  for (; offset + 8 <= size; offset += 8) mix(offset, 8);
  if (offset < size) mix(offset, size - offset);
  return static_cast<std::uint32_t>(hash * kGoldenRatio >> 32);
}

/// Open addressing over ids whose keys the caller stores. `matches(id)` compares with a stored key.
class IdTable {
 public:
  template <class Matches>
  std::optional<std::uint32_t> find(std::uint32_t hash, Matches matches) const {
    const std::uint32_t id = slots_[probe(hash, matches)].id;
    return id == kVacant ? std::nullopt : std::optional(id);
  }

  template <class Matches>
  Interned intern(std::uint32_t hash, Matches matches) {
    Slot& slot = slots_[probe(hash, matches)];
    if (slot.id != kVacant) return {slot.id, false};
    slot = {hash, count_++};
    if (count_ > slots_.size() / 2) grow();
    return {count_ - 1, true};
  }

 private:
  static constexpr std::uint32_t kVacant = 0xFFFFFFFF;
  struct Slot {
    std::uint32_t hash;
    std::uint32_t id;
  };

  template <class Matches>
  std::size_t probe(std::uint32_t hash, Matches matches) const {
    const std::size_t mask = slots_.size() - 1;
    for (std::size_t i = hash & mask;; i = (i + 1) & mask) {
      const Slot slot = slots_[i];
      if (slot.id == kVacant || (slot.hash == hash && matches(slot.id))) return i;
    }
  }

  void grow();

  std::vector<Slot> slots_ = std::vector<Slot>(16, Slot{0, kVacant});
  std::uint32_t count_ = 0;
};

template <class Key>
class Interner {
  static_assert(std::has_unique_object_representations_v<Key>);

 public:
  Interned intern(const Key& key) {
    const Interned found = table_.intern(hash_bytes(&key, sizeof key), [&](std::uint32_t id) {
      return std::memcmp(&keys_[id], &key, sizeof key) == 0;
    });
    if (found.is_new) keys_.push_back(key);
    return found;
  }

  Key operator[](std::size_t id) const { return keys_[id]; }
  std::size_t size() const { return keys_.size(); }

 private:
  IdTable table_;
  std::vector<Key> keys_;
};

/// Its keys are sequences, stored end to end. A view of one lasts until the next `intern`, and so
/// must not be passed to it.
template <class T>
class SequenceInterner {
  static_assert(std::has_unique_object_representations_v<T>);

 public:
  Interned intern(std::span<const T> key) {
    const Interned found = table_.intern(hash_bytes(key.data(), key.size_bytes()), matcher(key));
    if (found.is_new) {
      items_.insert(items_.end(), key.begin(), key.end());
      bounds_.push_back(items_.size());
    }
    return found;
  }

  std::optional<std::uint32_t> find(std::span<const T> key) const {
    return table_.find(hash_bytes(key.data(), key.size_bytes()), matcher(key));
  }

  std::span<const T> operator[](std::size_t id) const {
    return {items_.data() + bounds_[id], items_.data() + bounds_[id + 1]};
  }
  std::size_t size() const { return bounds_.size() - 1; }
  std::size_t item_count() const { return items_.size(); }

 private:
  auto matcher(std::span<const T> key) const {
    return [this, key](std::uint32_t id) {
      const std::span<const T> stored = (*this)[id];
      return stored.size() == key.size() &&
             (key.empty() || std::memcmp(stored.data(), key.data(), key.size_bytes()) == 0);
    };
  }

  IdTable table_;
  std::vector<T> items_;
  std::vector<std::size_t> bounds_ = {0};
};

}  // namespace langdu::fst
