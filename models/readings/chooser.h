#pragma once

#include <string_view>

#include "models/readings/classifier.h"

namespace langdu::readings {

inline constexpr std::string_view kPolyphones = "polyphones";
inline constexpr std::string_view kWeakForms = "weak-forms";

/// Calls visit(site, syllable) for each hanzi of the text that `wanted` accepts and whose reading
/// no earlier stage has settled. What is said in place of digits and symbols has no site.
template <class Text, class Wanted, class Visit>
void for_each_site(Text& utterance, Wanted wanted, Visit visit) {
  for (std::size_t index = 0; index < utterance.words.size(); ++index) {
    const Word& word = utterance.words[index];
    std::size_t character = word.characters.begin;
    for (auto& syllable : utterance.syllables_of(word)) {
      if (!wanted(syllable.plain) || syllable.settled) continue;
      while (character + 1 < word.characters.end &&
             utterance.characters[character].span.begin < syllable.span.begin) {
        ++character;
      }
      if (utterance.characters[character].code != syllable.code) continue;
      visit(Site{utterance, index, character, syllable.pinyin}, syllable);
    }
  }
}

/// The two decisions that context makes about a hanzi. Immutable; they allocate nothing.
class Chooser {
 public:
  /// `weights` holds the sections of the two classifiers, and may be `image` itself.
  Chooser(const Image& image, const Image& weights);

  /// Gives each polyphone the reading of its cheapest arc. A word that the lexicon is sure of is
  /// questioned only if training saw it read otherwise.
  void choose_readings(Utterance& utterance, Features& room) const;

  /// Marks the syllables that lose their tone here, as 个 does in 两个 but not in 个人.
  void mark_weak_forms(Utterance& utterance, Features& room) const;

  /// The arcs that choose_readings compares for a syllable that has this site.
  Arcs weigh(const Site& site, const Syllable& syllable, Features& room) const;

 private:
  HanziTable hanzi_;
  Testimony testimony_;
  Classifier polyphones_;
  Classifier weak_forms_;
};

}  // namespace langdu::readings
