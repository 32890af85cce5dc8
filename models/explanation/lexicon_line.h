#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "models/utterance/utterance.h"

namespace langdu {

/// A row of a user lexicon (word, reading and tag between tabs), cut at one syllable of its
/// reading.
struct LexiconLine {
  std::string before;
  std::string after;

  std::string with(Pinyin reading) const { return before + reading.text() + after; }
};

/// The row that sets a syllable's reading and keeps those around it. A word of one character takes
/// a neighbour with it, so that it is not changed wherever it stands. There is none if markup has
/// spoken, or if a row would silence the word's letters. The utterance must have no silent words.
std::optional<LexiconLine> lexicon_line_for(const Utterance& utterance, std::size_t word,
                                            std::size_t syllable);

}  // namespace langdu
