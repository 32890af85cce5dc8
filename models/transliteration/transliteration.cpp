#include "models/transliteration/transliteration.h"

#include <algorithm>

#include "models/context/context.h"

namespace langdu {
namespace {

bool is_dot(const Utterance& utterance, std::size_t index) {
  const Character& character = utterance.characters[index];
  if (character.code != Transliteration::kDotCode) return false;
  const Claim& claim = utterance.claims[character.claim];
  return claim.source == Source::kPunctuation && claim.characters.size() == 1;
}

}  // namespace

Transliteration::Transliteration(const Image& image)
    : letters_(image.array<Letter>("transliteration/letters")),
      readings_(image.array<Pinyin>("transliteration/readings")),
      steps_(image.array<ShortCost>("transliteration/steps")),
      length_costs_(image.array<ShortCost>("transliteration/length-costs")),
      class_(Context(image).class_of(Tag::nrt, 2)) {}

void Transliteration::propose(const Utterance& utterance, Range beginnings,
                              Proposals& proposals) const {
  const HanziId* const keys = utterance.keys.c_str();
  const auto is_letter = [&](std::size_t at) { return letters_[keys[at]] != kOutside; };
  Shortlist<std::uint32_t>& places = proposals.places;
  list_those(beginnings.begin, beginnings.end, places, is_letter);
  // No name has one letter alone.
  const std::size_t last = utterance.characters.size() - 1;
  for (const std::uint32_t begin : places.take()) {
    const Letter second = letters_[keys[begin + 1]];
    const char32_t code = utterance.characters[std::min<std::size_t>(begin + 1, last)].code;
    __builtin_prefetch(&steps_[letters_[keys[begin]] * letter_count() + second]);
    places.add_if(any_holds(second != kOutside, code == kDotCode), begin);
  }
  for (const std::uint32_t begin : places.all()) propose_at(utterance, begin, proposals.words);
}

void Transliteration::propose_at(const Utterance& utterance, std::uint32_t begin,
                                 Candidates& candidates) const {
  const std::size_t limit = std::min(utterance.keys.size(), begin + length_costs_.size() - 1);
  Letter previous = kOutside;
  Cost cost = 0;
  for (std::size_t index = begin; index < limit; ++index) {
    const HanziId hanzi = utterance.keys[index];
    const Letter next = hanzi == kNoHanzi && is_dot(utterance, index) ? kDot : letters_[hanzi];
    if (next == kOutside || step(previous, next) == kImpossible) return;
    cost += step(previous, next);
    previous = next;
    const Cost length_cost = length_costs_[index + 1 - begin];
    if (length_cost == kImpossible || step(next, kOutside) == kImpossible) continue;
    candidates.add({.characters = Range::of(begin, index + 1),
                    .cost = cost + step(next, kOutside) + length_cost,
                    .tag = Tag::nrt,
                    .word_class = class_,
                    .source = Source::kTransliteration});
  }
}

void Transliteration::read(std::span<Syllable> syllables) const {
  for (std::size_t index = 0; index < syllables.size(); ++index) {
    Syllable& syllable = syllables[index];
    syllable.pinyin = readings_[letters_[syllable.plain]];
    syllable.decider = Decider::kTransliteration;
    if (index > 0 && syllables[index - 1].span.end != syllable.span.begin) {
      syllables[index - 1].seam = Seam::kMorpheme;
    }
  }
}

}  // namespace langdu
