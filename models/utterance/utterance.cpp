#include "models/utterance/utterance.h"

#include <array>

namespace langdu {

std::string_view name_of(Source source) {
  static constexpr std::array<std::string_view, 10> kNames = {
      "dictionary", "morphology", "name",        "transliteration", "user",
      "number",     "latin",      "punctuation", "symbol",          "unknown"};
  return kNames.at(static_cast<std::size_t>(source));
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
  claims.push_back({range, source, tag, false, {}});
  return claims.back();
}

}  // namespace langdu
