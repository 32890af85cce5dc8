#include "models/readings/features.h"

namespace langdu::readings {

WordSigns word_signs(const Site& site, int offset) {
  const std::size_t index = site.word + static_cast<std::size_t>(offset);
  if (index >= site.utterance.words.size())
    return {site.edge, Sign::kNothing, site.edge, site.edge};
  const Word& word = site.utterance.words[index];
  const bool is_mark = word.source == Source::kPunctuation;
  const bool is_single = any_holds(word.characters.size() == 1, is_mark);
  const Sign first = site.sign_at(word.characters.begin);
  const Sign shape = sign_if(is_single, Sign::kLoneHanzi, Sign::kLongWord);
  return {first, sign_if(is_single, Sign::kNothing, site.sign_at(word.characters.end - 1)),
          sign_if(is_mark, first, sign_of(word.tag)), sign_if(is_hanzi(first), shape, Sign::kStop)};
}

WordSigns verb_signs(const Site& site, int step) {
  constexpr int kReach = 6;
  for (int offset = step; offset * step <= kReach; offset += step) {
    const std::size_t index = site.word + static_cast<std::size_t>(offset);
    if (index >= site.utterance.words.size()) return {site.edge};
    const Word& word = site.utterance.words[index];
    if (any_holds(word.tag == Tag::v, word.tag == Tag::p)) return word_signs(site, offset);
    const Sign first = site.sign_at(word.characters.begin);
    if (any_holds(first == Sign::kStop, first == Sign::kComma)) return {Sign::kStop};
  }
  return {};
}

Feature word_feature(const Site& site) {
  const WordSigns own = word_signs(site, 0);
  return {site.hanzi(), Look::kWord, site.is_alone() ? Sign::kUnseen : own.first, own.last};
}

std::vector<Feature> features_of(const Site& site, Looks wanted) {
  std::vector<Feature> features;
  for_each_feature(site, wanted, [&](Look look, Sign first, Sign second) {
    if ((wanted & only(look)) == 0 || first == Sign::kUnseen || second == Sign::kUnseen) return;
    features.push_back({site.hanzi(), look, first, second});
  });
  return features;
}

}  // namespace langdu::readings
