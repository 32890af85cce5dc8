#include "models/utterance/utterance.h"

#include <array>

namespace langdu {

std::string_view name_of(Source source) {
  static constexpr std::array<std::string_view, 10> kNames = {
      "dictionary", "morphology", "name",        "transliteration", "user",
      "number",     "latin",      "punctuation", "symbol",          "unknown"};
  return kNames.at(static_cast<std::size_t>(source));
}

std::string_view name_of(Decider decider) {
  static constexpr std::array<std::string_view, 12> kNames = {
      "hanzi", "dictionary", "phrase",    "affix",  "name", "transliteration",
      "rule",  "latin",      "polyphone", "taiwan", "user", "markup"};
  return kNames.at(static_cast<std::size_t>(decider));
}

void Utterance::reset(std::string_view new_text) {
  text.assign(new_text);
  characters.clear();
  keys.clear();
  claims.clear();
  said.clear();
  words.clear();
  cost = 0;
  syllables.clear();
  literals.clear();
  strings.clear();
  marks.clear();
  leading_pause = 0;
}

Range Utterance::store(std::string_view string) {
  strings += string;
  return Range::of(strings.size() - string.size(), strings.size());
}

Claim& Utterance::claim(Range range, Source source, Tag tag) {
  for (std::uint32_t index = range.begin; index < range.end; ++index) {
    characters[index].claim = static_cast<std::uint32_t>(claims.size());
    keys[index] = kNoHanzi;
  }
  // In place: a copy would load in wide words what was just stored in narrow ones, and stall.
  Claim& claim = claims.emplace_back();
  claim.characters = range;
  claim.source = source;
  claim.tag = tag;
  claim.decider = source == Source::kUser ? Decider::kUser : Decider::kRule;
  return claim;
}

}  // namespace langdu
