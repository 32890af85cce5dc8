#pragma once

#include <algorithm>
#include <array>
#include <compare>
#include <cstddef>
#include <span>

#include "core/fst/arc.h"

namespace langdu::learning {

using fst::Label;
using fst::Labels;

inline constexpr std::size_t kLongestChunk = 4;

/// A few labels in a row, padded with epsilons.
using Chunk = std::array<Label, kLongestChunk>;

/// There are at most kLongestChunk labels.
inline Chunk chunk_of(std::span<const Label> labels) {
  Chunk chunk{};
  std::copy(labels.begin(), labels.end(), chunk.begin());
  return chunk;
}

inline std::span<const Label> labels_of(const Chunk& chunk) {
  return {chunk.begin(), std::find(chunk.begin(), chunk.end(), fst::kEpsilon)};
}

/// What a transducer reads and writes in one step, such as ph:F, x:K S or e:nothing.
struct Unit {
  Chunk input{};
  Chunk output{};

  auto operator<=>(const Unit&) const = default;  // NOLINT(modernize-use-nullptr)
};

}  // namespace langdu::learning
