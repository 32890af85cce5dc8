#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "core/ngram/table.h"

namespace langdu::ngram {

struct CountedGram {
  std::uint32_t history = 0;  ///< The index of the n-gram without its last label.
  std::uint32_t suffix = 0;   ///< The index of the n-gram without its first label.
  Label label = kBoundary;
  std::uint32_t length = 0;
  std::uint32_t count = 0;
};

/// Every n-gram of up to `order` labels, boundaries included, in the order of a Table. Throws
/// Fault::kArgument if a sentence holds kBoundary. O(order · n log n) for n labels.
std::vector<CountedGram> count_grams(std::span<const Labels> sentences, std::size_t order);

}  // namespace langdu::ngram
