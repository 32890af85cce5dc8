#pragma once

#include <string_view>

#include "core/shortlist.h"
#include "models/readings/classifier.h"

namespace langdu::readings {

inline constexpr std::string_view kPolyphones = "polyphones";
inline constexpr std::string_view kWeakForms = "weak-forms";

/// Calls visit(site, syllable) for each hanzi of a word that `wanted` accepts and whose reading no
/// earlier stage has settled. What is said in place of digits and symbols has no site.
template <class Text, class Wanted, class Visit>
void for_each_site_in(Text& utterance, std::size_t index, Wanted wanted, Visit visit) {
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

/// The same for every word.
template <class Text, class Wanted, class Visit>
void for_each_site(Text& utterance, Wanted wanted, Visit visit) {
  for (std::size_t index = 0; index < utterance.words.size(); ++index) {
    for_each_site_in(utterance, index, wanted, visit);
  }
}

/// The two decisions that context makes about a hanzi. Immutable; they allocate nothing once their
/// scratch is warm.
class Chooser {
 public:
  /// The words that need a look for each.
  struct Scratch {
    Shortlist<std::uint32_t> readings;
    Shortlist<std::uint32_t> stresses;
  };

  /// `model` holds the dictionary and its testimony.
  static void compile(const Weights& polyphones, const Weights& weak_forms, const Image& model,
                      ImageWriter& image);

  /// `weights` holds what `compile` wrote, and may be `image` itself.
  Chooser(const Image& image, const Image& weights);

  /// Gives each polyphone the reading of its cheapest arc. A word that the lexicon is sure of is
  /// questioned only if training saw it read otherwise.
  void choose_readings(Utterance& utterance, Scratch& scratch) const;

  /// Marks the syllables that lose their tone here, as 个 does in 两个 but not in 个人. `scratch`
  /// is as `choose_readings` left it.
  void mark_weak_forms(Utterance& utterance, const Scratch& scratch) const;

  /// The arcs that choose_readings compares for a syllable that has this site.
  Arcs weigh(const Site& site, const Syllable& syllable) const;

 private:
  /// What may be in question in a word, as bits.
  using Doubts = std::uint8_t;
  static constexpr Doubts kReading = 1;
  static constexpr Doubts kStress = 2;

  void list_doubts(std::span<const Word> words, Scratch& scratch) const;

  HanziTable hanzi_;
  Testimony testimony_;
  Classifier polyphones_;
  Classifier weak_forms_;
  std::span<const Doubts> doubts_;  // By EntryId, and last for any other word.
};

}  // namespace langdu::readings
