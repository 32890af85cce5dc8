#include "models/readings/features.h"

#include <bit>
#include <utility>

namespace langdu::readings {
namespace {

using Signs = std::pair<Sign, Sign>;

constexpr int kVerbReach = 6;

const Word* word_at(const Site& site, int offset) {
  const std::size_t index = site.word + static_cast<std::size_t>(offset);
  return index < site.utterance.words.size() ? &site.utterance.words[index] : nullptr;
}

Signs ends_of(const Site& site, const Word* word) {
  if (word == nullptr) return {site.edge, Sign::kNothing};
  const Range range = word->characters;
  const Sign first = site.sign_at(range.begin);
  if (range.size() == 1 || word->source == Source::kPunctuation) return {first, Sign::kNothing};
  return {first, site.sign_at(range.end - 1)};
}

Sign tag_of(const Site& site, int offset) {
  const Word* const word = word_at(site, offset);
  if (word == nullptr || word->source == Source::kPunctuation) return ends_of(site, word).first;
  return sign_of(word->tag);
}

Sign shape_of(const Site& site, int offset) {
  const auto [first, last] = ends_of(site, word_at(site, offset));
  if (!is_hanzi(first)) return first == Sign::kUnseen ? first : Sign::kStop;
  return last == Sign::kNothing ? Sign::kLoneHanzi : Sign::kLongWord;
}

// The nearest verb or preposition in one direction, else whatever ends the clause.
Signs verb_towards(const Site& site, int step) {
  for (int distance = 1; distance <= kVerbReach; ++distance) {
    const Word* const word = word_at(site, step * distance);
    if (word == nullptr) return {site.edge, Sign::kNothing};
    if (word->tag == Tag::v || word->tag == Tag::p) return ends_of(site, word);
    const Sign first = site.sign_at(word->characters.begin);
    if (first == Sign::kStop || first == Sign::kComma) return {Sign::kStop, Sign::kNothing};
  }
  return {};
}

Signs signs_for(const Site& site, Look look) {
  constexpr Sign kNone = Sign::kNothing;
  switch (look) {
    case Look::kListed:
      return {sign_of(site.listed), site.is_alone() ? sign_of(site.hanzi()) : kNone};
    case Look::kWord:
      return site.is_alone() ? Signs{Sign::kUnseen, kNone} : ends_of(site, word_at(site, 0));
    case Look::kTag: return {tag_of(site, 0), kNone};
    case Look::kBefore: return {site.at(-1), kNone};
    case Look::kAfter: return {site.at(1), kNone};
    case Look::kTwoBefore: return {site.at(-2), site.at(-1)};
    case Look::kTwoAfter: return {site.at(1), site.at(2)};
    case Look::kAround: return {site.at(-1), site.at(1)};
    case Look::kSecondBefore: return {site.at(-2), kNone};
    case Look::kSecondAfter: return {site.at(2), kNone};
    case Look::kWordBefore: return ends_of(site, word_at(site, -1));
    case Look::kWordAfter: return ends_of(site, word_at(site, 1));
    case Look::kTagBefore: return {tag_of(site, -1), kNone};
    case Look::kTagAfter: return {tag_of(site, 1), kNone};
    case Look::kTagsAround: return {tag_of(site, -1), tag_of(site, 1)};
    case Look::kTagsAfter: return {tag_of(site, 1), tag_of(site, 2)};
    case Look::kShape: return {shape_of(site, -1), shape_of(site, 1)};
    case Look::kVerbBefore: return verb_towards(site, -1);
    case Look::kVerbAfter: return verb_towards(site, 1);
    default: return {};
  }
}

}  // namespace

Feature word_feature(const Site& site) {
  const auto [first, last] = signs_for(site, Look::kWord);
  return {site.hanzi(), Look::kWord, first, last};
}

std::span<const Feature> Features::of(const Site& site, Looks wanted) {
  const HanziId hanzi = site.hanzi();
  std::size_t count = 0;
  for (Looks left = wanted & kAllLooks & ~only(Look::kNear); left != 0; left &= left - 1) {
    const auto look = static_cast<Look>(std::countr_zero(left));
    const auto [first, second] = signs_for(site, look);
    if (first != Sign::kUnseen && second != Sign::kUnseen) {
      features_[count++] = {hanzi, look, first, second};
    }
  }
  if ((wanted & only(Look::kNear)) != 0) {
    for (int offset = -kNearReach; offset <= kNearReach; ++offset) {
      const Sign sign = site.at(offset);
      if (offset != 0 && is_hanzi(sign)) features_[count++] = {hanzi, Look::kNear, sign};
    }
  }
  return {features_.data(), count};
}

}  // namespace langdu::readings
