#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "models/translation/lexicon.h"

namespace langdu::translation {

/// The words of a sentence from `begin` up to `end`.
struct WordSpan {
  std::uint16_t begin = 0;
  std::uint16_t end = 0;

  static WordSpan of(std::size_t begin, std::size_t end) {
    return {static_cast<std::uint16_t>(begin), static_cast<std::uint16_t>(end)};
  }
  std::size_t size() const { return std::size_t{end} - begin; }
  std::span<const Label> in(const Labels& words) const { return {words.data() + begin, size()}; }
  friend bool operator==(WordSpan, WordSpan) = default;
};

/// Source words with their translation.
struct Pairing {
  WordSpan source;
  WordSpan target;
  float gain = 0;  ///< The nats that it saves over pairing each of its words with nothing.
};

/// The 1-1, 1-2 and 2-1 pairings that gain something.
std::vector<Pairing> possible_pairings(const SentencePair& pair, const Lexicon& lexicon);

struct AlignmentSearch {
  float swap_cost = 0.6F;  ///< Of two neighbouring parts that change places.
  std::size_t beam = 8;    ///< How many target spans are kept for each source span.
};

/// The pairings of the greatest total gain that nest in both sentences, in source order: the
/// sentences split recursively into two parts, which keep their order or change places (Alshawi,
/// Bangalore and Douglas 1998). `find_mothers` gives the head of each part. O(n³ · beam²) for n
/// source words, and exact if the beam is no narrower than the number of target spans.
std::vector<Pairing> align(std::span<const Pairing> possible, const AlignmentSearch& search = {});

}  // namespace langdu::translation
