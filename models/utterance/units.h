#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace langdu {

/// Bytes of the text that is read.
struct ByteSpan {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
};

/// Consecutive items of one of an utterance's layers.
struct Range {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;

  static Range of(std::size_t first, std::size_t last) {
    return {static_cast<std::uint32_t>(first), static_cast<std::uint32_t>(last)};
  }
  std::uint32_t size() const { return end - begin; }
  bool empty() const { return begin == end; }
  bool operator==(const Range&) const = default;
};

/// A negative log probability in hundredths. Whole numbers add up alike in any order, so every way
/// of finding the best path finds the same cost.
using Cost = std::int32_t;
inline constexpr double kCostsPerNat = 100;

/// Numbers the hanzi that the model can read, the commonest first. It is a character type so that
/// strings of them are standard strings.
using HanziId = char16_t;
inline constexpr HanziId kNoHanzi = 0;

/// Hanzi with both scripts folded into one: what every model looks words up by.
using Key = std::u16string;
using KeyView = std::u16string_view;

enum class EntryId : std::uint32_t { kNone = 0xFFFFFFFF };

/// A class of words that behave alike in context.
enum class WordClass : std::uint8_t {};

}  // namespace langdu
