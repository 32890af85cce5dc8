#include <algorithm>

#include "models/user/corrections.h"

namespace langdu {
namespace {

Word& word_with(Utterance& utterance, std::uint32_t character) {
  return *std::partition_point(utterance.words.begin(), utterance.words.end(),
                               [&](const Word& word) { return word.characters.end <= character; });
}

// Null if a rule says something else in the hanzi's place.
Syllable* syllable_for(Utterance& utterance, const Word& word, std::uint32_t index) {
  const Character& character = utterance.characters[index];
  const auto is_its = [&](const Syllable& syllable) {
    return syllable.plain == character.plain && syllable.span.begin <= character.span.begin &&
           character.span.begin < syllable.span.end;
  };
  const std::span<Syllable> syllables = utterance.syllables_of(word);
  const std::size_t usual = index - word.characters.begin;
  if (usual < syllables.size() && is_its(syllables[usual])) return &syllables[usual];
  const auto found = std::find_if(syllables.begin(), syllables.end(), is_its);
  return found == syllables.end() ? nullptr : &*found;
}

void pin(Word& word, Syllable& syllable, Pinyin pinyin, bool keeps_tone, Decider decider) {
  syllable.decider = decider;
  syllable.pinyin = pinyin;
  syllable.settled = true;
  syllable.keeps_tone = syllable.keeps_tone || keeps_tone;
  if (word.characters.size() == 1) word.source = Source::kUser;
}

// The text's context tells nothing of the hanzi that are said in its place.
void settle_aliases(Utterance& utterance) {
  for (Syllable& syllable : utterance.syllables) {
    syllable.settled |= syllable.decider == Decider::kUser || syllable.decider == Decider::kMarkup;
  }
}

}  // namespace

void Corrections::pin_readings(Utterance& utterance, const Scratch& scratch) const {
  if (scratch.has_words) settle_aliases(utterance);
  if (!lexicon_.empty()) pin_single_hanzi(utterance);
  for (const PinnedReading& reading : scratch.readings) {
    Word& word = word_with(utterance, reading.character);
    if (Syllable* const syllable = syllable_for(utterance, word, reading.character)) {
      pin(word, *syllable, reading.pinyin, reading.keeps_tone, reading.decider);
    }
  }
  for (const PinnedPhones& pinned : scratch.phones) {
    const Word& word = word_with(utterance, pinned.character);
    utterance.literals[word.literals.begin].phones = utterance.store(pinned.phones);
  }
}

// Such an entry speaks of the hanzi alone or in a name, not of the dictionary's words that have it.
void Corrections::pin_single_hanzi(Utterance& utterance) const {
  for (Word& word : utterance.words) {
    const bool is_name = word.source == Source::kName || word.source == Source::kTransliteration;
    const bool is_alone = word.characters.size() == 1 && word.source == Source::kDictionary;
    if (!is_name && !is_alone) continue;
    for (Syllable& syllable : utterance.syllables_of(word)) {
      const UserEntry* const entry = lexicon_.find_single(syllable.code);
      if (entry == nullptr || entry->pronunciation.syllables.empty()) continue;
      pin(word, syllable, entry->pronunciation.syllables.front(), entry->is_proper, Decider::kUser);
    }
  }
}

}  // namespace langdu
