#pragma once

#include <cstdint>
#include <vector>

#include "models/segmenter/segmenter.h"

namespace langdu {

/// A stretch of characters that the segmenter weighed as a word, as the best path through it has
/// it.
struct WordChoice {
  Candidate word;
  std::int64_t regret = 0;  ///< How much more that path costs than the best of all.
  bool is_chosen = false;
};

/// One for each such stretch, in the order of the text, by the forward and backward passes over the
/// lattice. The utterance must have no silent words. Linear in the text; thread-safe.
std::vector<WordChoice> word_choices(const Segmenter& segmenter, const Utterance& utterance);

}  // namespace langdu
