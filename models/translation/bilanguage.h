#pragma once

#include <span>
#include <vector>

#include "core/fst/interner.h"
#include "core/progress.h"
#include "models/translation/aligner.h"

namespace langdu::translation {

/// The words of the bilanguage: some source words with the target words, perhaps none, that
/// translate them. Labels count from 1, and a view lasts until the next `add`.
class Tokens {
 public:
  Tokens() { add({}, {}); }

  Label add(std::span<const Label> source, std::span<const Label> target);
  std::span<const Label> source(Label token) const;
  std::span<const Label> target(Label token) const;

  /// One more than the greatest label.
  std::size_t size() const { return words_.size(); }

 private:
  fst::SequenceInterner<Label> words_;  // The number of source words, then the words of both sides.
};

/// A token in a sentence.
struct Occurrence {
  Label token = fst::kEpsilon;
  WordSpan target;  ///< Where its target words stand in the target sentence.
  float gain = 0;
};

using Bisentence = std::vector<Occurrence>;

/// A bitext as sentences of tokens in source order.
struct Bilanguage {
  Tokens tokens;
  std::vector<Bisentence> sentences;

  /// The sentences as their tokens alone.
  std::vector<Labels> text() const;
};

/// Learns a lexicon and aligns each pair. A source word without a partner becomes a token that
/// writes nothing. Up to two target words without one join the word before them, as a particle
/// joins its noun, so that no token reads nothing. A pair in which no words match is left out.
Bilanguage align_bitext(const Bitext& bitext, const Progress& progress = {});

}  // namespace langdu::translation
