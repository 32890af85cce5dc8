#pragma once

#include <span>

#include "models/dictionary/dictionary.h"
#include "models/hanzi/hanzi_table.h"
#include "models/morphology/morphology.h"
#include "models/names/names.h"
#include "models/transliteration/transliteration.h"
#include "models/utterance/utterance.h"

namespace langdu {

/// The output side of the segmenter's best path: gives each word its syllables and literals, with
/// the reading and the inner structure that its own model has for it, regardless of context.
class Syllabifier {
 public:
  explicit Syllabifier(const Image& image);

  void spell_out(Utterance& utterance) const;

 private:
  // These write the word's syllables at the end of its range, and lengthen that.
  void add_listed(Utterance& utterance, Word& word) const;
  void add_parts(Utterance& utterance, Word& word) const;
  void add_said(Utterance& utterance, Word& word, const Claim& claim) const;
  Syllable syllable_of(const Said& said, HanziTable::Ids ids, Decider decider) const;
  void read(const Word& word, Source source, std::span<Syllable> syllables) const;
  void keep_own_reading(Syllable& syllable) const;

  HanziTable hanzi_;
  Dictionary dictionary_;
  Morphology morphology_;
  Names names_;
  Transliteration transliteration_;
};

}  // namespace langdu
