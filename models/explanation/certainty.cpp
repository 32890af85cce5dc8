#include "models/explanation/certainty.h"

#include <algorithm>
#include <cmath>

#include "models/engine/engine.h"

namespace langdu {
namespace {

// Where no model compared readings, the chance of a mistake is that of the kind of decision. These
// are rounded from how often the speakers of AISHELL-3's test part say another of the hanzi's
// readings.
constexpr double kDoubtOfAName = 0.07;
constexpr double kDoubtOfAGuess = 0.03;
constexpr double kDoubtOfAnEntry = 0.005;
constexpr double kDoubtOfARareReading = 0.002;

readings::Trust trust_in_word_of(const Engine& engine, const Utterance& utterance,
                                 std::size_t syllable) {
  return engine.readings.testimony().trust(*std::ranges::partition_point(
      utterance.words, [&](const Word& word) { return word.syllables.end <= syllable; }));
}

double doubt_of(const Engine& engine, const Utterance& utterance, std::size_t index) {
  const Syllable& syllable = utterance.syllables[index];
  const readings::Trust trust = trust_in_word_of(engine, utterance, index);
  if (trust == readings::Trust::kEdited) return 0;
  const bool varies = engine.readings.testimony().varies(syllable.plain);
  if (syllable.decider == Decider::kName) return varies ? kDoubtOfAName : kDoubtOfAGuess;
  if (!varies) return kDoubtOfARareReading;
  const bool is_guess = syllable.decider == Decider::kHanzi ||
                        syllable.decider == Decider::kTransliteration ||
                        trust == readings::Trust::kAmbiguous;
  return is_guess ? kDoubtOfAGuess : kDoubtOfAnEntry;
}

bool is_dictated(Decider decider) {
  return decider == Decider::kUser || decider == Decider::kMarkup || decider == Decider::kRule ||
         decider == Decider::kLatin;
}

}  // namespace

Certainty certainty_of(const Engine& engine, const Utterance& utterance, std::size_t syllable) {
  const Syllable& found = utterance.syllables[syllable];
  if (found.runner_up) {
    return {1 / (1 + std::exp(-found.margin * kCostPerMargin / kCostsPerNat)), found.runner_up};
  }
  if (is_dictated(found.decider)) return {};
  for (const Pinyin other : engine.hanzi.readings(found.hanzi)) {
    if (other != found.pinyin && other.tone() != kNeutralTone) {
      return {1 - doubt_of(engine, utterance, syllable), other};
    }
  }
  return {};
}

}  // namespace langdu
