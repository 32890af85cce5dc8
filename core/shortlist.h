#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "core/branchless.h"

namespace langdu {

/// A list that is filled without branching: an item is always written, and counted only if it is
/// wanted. Whether a character of real text passes some test is a coin toss to the processor, and a
/// wrong guess costs as much as fifty instructions. So the inner loops first list what passes, and
/// then work through the list. It keeps its memory, and belongs to one thread.
template <class Item>
class Shortlist {
 public:
  Shortlist() = default;
  Shortlist(Shortlist&& other) noexcept { *this = std::move(other); }
  Shortlist& operator=(Shortlist&& other) noexcept {
    items_.swap(other.items_);
    std::swap(size_, other.size_);
    std::swap(capacity_, other.capacity_);
    return *this;
  }

  /// Makes room for so many calls of `add_if`.
  void make_room(std::size_t more) {
    if (size_ + more > capacity_) grow(size_ + more);
  }

  [[gnu::always_inline]] void add_if(bool wanted, const Item& item) {
    items_[size_] = item;
    size_ += wanted ? 1 : 0;
  }

  /// Needs no room made. `item` must not be one of the list's own.
  [[gnu::always_inline]] void add(const Item& item) {
    make_room(1);
    add_if(true, item);
  }

  std::size_t size() const { return size_; }
  bool empty() const { return size_ == 0; }
  Item& operator[](std::size_t index) { return items_[index]; }
  const Item& operator[](std::size_t index) const { return items_[index]; }
  Item& back() { return items_[size_ - 1]; }

  std::span<Item> from(std::size_t first) { return {items_.data() + first, size_ - first}; }
  std::span<const Item> from(std::size_t first) const {
    return {items_.data() + first, size_ - first};
  }
  std::span<Item> all() { return from(0); }
  std::span<const Item> all() const { return from(0); }

  /// Empties the list and returns what it held. That stays readable, each item until as many have
  /// been added again, so a loop can put back those that it keeps.
  std::span<const Item> take() {
    const std::span<const Item> items = all();
    size_ = 0;
    return items;
  }

  /// New items hold whatever was there before.
  void resize(std::size_t size) {
    if (size > capacity_) grow(size);
    size_ = size;
  }

  void clear(std::size_t room = 0) {
    size_ = 0;
    make_room(room);
  }

  void erase(std::size_t first, std::size_t last) {
    while (last < size_) items_[first++] = items_[last++];
    size_ = first;
  }

 private:
  [[gnu::noinline]] void grow(std::size_t least) {
    items_.resize(least + least / 2 + 16);
    capacity_ = items_.size();
  }

  std::vector<Item> items_;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

/// Replaces `list` with the numbers from `begin` up to `end` that pass the test.
template <class Test>
[[gnu::always_inline]] inline std::span<const std::uint32_t> list_those(
    std::size_t begin, std::size_t end, Shortlist<std::uint32_t>& list, Test test) {
  list.clear(end - begin);
#pragma GCC unroll 2
  for (std::size_t index = begin; index < end; ++index) {
    list.add_if(test(index), static_cast<std::uint32_t>(index));
  }
  return list.all();
}

}  // namespace langdu
