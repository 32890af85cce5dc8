#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "models/utterance/utterance.h"

namespace langdu {

/// The words that the models propose. Not a std::vector, whose push_back builds each candidate
/// field by field on the stack and then stalls the processor by copying it whole.
class Candidates {
 public:
  [[gnu::always_inline]] void add(const Candidate& word) {
    if (size_ == capacity_) grow();
    words_[size_++] = word;
  }

  std::size_t size() const { return size_; }
  const Candidate& operator[](std::size_t index) const { return words_[index]; }
  std::span<const Candidate> from(std::size_t first) const {
    return {words_.data() + first, size_ - first};
  }

  void truncate(std::size_t size) { size_ = size; }
  void erase(std::size_t first, std::size_t last) {
    while (last < size_) words_[first++] = words_[last++];
    size_ = first;
  }

 private:
  [[gnu::noinline]] void grow() {
    words_.resize(2 * capacity_ + 64);
    capacity_ = words_.size();
  }

  std::vector<Candidate> words_;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

}  // namespace langdu
