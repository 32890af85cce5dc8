#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "models/explanation/explanation.h"

namespace langdu::explain {

/// One sentence of an explained text: what each view of the page shows.
struct Passage {
  const Explanation& explanation;
  std::span<const Word> words;  ///< Never empty.
  std::size_t text_number = 0;

  const Utterance& utterance() const { return explanation.utterance; }

  /// The id of a syllable's row.
  std::string anchor(std::size_t syllable) const;
  /// Characters as they were written, without markup. Not yet escaped.
  std::string written(Range characters) const;
  /// The same for what is said for a word.
  std::string said(const Word& word) const;
};

/// Whether the word is punctuation that belongs to what came before it.
bool is_closing(const Utterance& utterance, const Word& word);

/// The break after each word, moved past such punctuation.
std::vector<Break> breaks_past_punctuation(const Utterance& utterance, std::span<const Word> words);

std::vector<Passage> passages_of(const Explanation& explanation, std::size_t text_number);

/// Whether a person should check the reading.
inline bool is_doubtful(const Reasons& reasons) {
  constexpr double kFairlySure = 0.9;
  return reasons.certainty.chance < kFairlySure;
}

/// With its tone mark: "lǎo".
std::string marked(Pinyin pinyin, bool rhotic = false);

// The views, as HTML.
std::string ruby_view(const Passage& passage);
std::string lattice_view(const Passage& passage);
std::string tree_view(const Passage& passage);
std::string reasons_view(const Passage& passage);

}  // namespace langdu::explain
