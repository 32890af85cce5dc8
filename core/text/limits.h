#pragma once

#include <cstddef>

// How much we take at once; docs/limits.md lists all the limits.
namespace langdu {

/// Of a line, a text or an SSML document, in bytes.
inline constexpr std::size_t kLongestText = std::size_t{64} << 20U;

/// Of a file that is read whole, in bytes.
inline constexpr std::size_t kLargestFile = (std::size_t{2} << 30U) - 1;

/// Of the analyses of one text that are ranked.
inline constexpr std::size_t kMostAlternatives = 1000;

/// Of all those analyses together, in characters.
inline constexpr std::size_t kMostRankedCharacters = 2'000'000;

}  // namespace langdu
