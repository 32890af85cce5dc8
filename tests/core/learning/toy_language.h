#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace langdu::test {

/// The toy language has a digraph (ph), a letter of two sounds (x), one that depends on the next
/// (c is S before i, and else K like k), and a silent e at the end.
inline std::string toy_sounds(std::string_view word) {
  std::string sounds;
  for (std::size_t i = 0; i < word.size(); ++i) {
    switch (word[i]) {
      case 'p': sounds += "F "; break;
      case 'x': sounds += "K S "; break;
      case 'c': sounds += word.substr(i).starts_with("ci") ? "S " : "K "; break;
      case 'h':
      case 'e': break;
      default: sounds += {static_cast<char>(word[i] - 'a' + 'A'), ' '};
    }
  }
  sounds.pop_back();
  return sounds;
}

/// Lines of word, tab, sounds. Words of different lengths in syllables never coincide.
inline std::string toy_pairs(std::size_t count, std::size_t least_syllables,
                             std::size_t most_syllables) {
  auto seed = static_cast<std::uint32_t>(least_syllables);
  const auto below = [&](std::size_t bound) {
    seed = seed * 1664525 + 1013904223;
    return (seed >> 16U) % bound;
  };
  std::string lines;
  for (std::size_t i = 0; i < count; ++i) {
    std::string word;
    for (std::size_t left = least_syllables + below(most_syllables - least_syllables + 1); left > 0;
         --left) {
      word += "pxccktm"[below(7)];
      if (word.back() == 'p') word += 'h';
      word += "aio"[below(3)];
    }
    if (below(3) == 0) word += "te";
    lines += word + '\t' + toy_sounds(word) + '\n';
  }
  return lines;
}

}  // namespace langdu::test
