#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "models/readings/site.h"

namespace langdu::readings {

/// What a feature looks at. A word is known by its first and last characters.
enum class Look : std::uint8_t {
  kBias,
  kListed,  ///< The dictionary's reading, and whether the hanzi is a word alone.
  kWord,
  kTag,
  kBefore,
  kAfter,
  kTwoBefore,
  kTwoAfter,
  kAround,
  kSecondBefore,
  kSecondAfter,
  kWordBefore,
  kWordAfter,
  kTagBefore,
  kTagAfter,
  kTagsAround,
  kTagsAfter,
  kShape,  ///< Whether the words on either side are lone hanzi, as the parts of an unknown name
           ///< are.
  kVerbBefore,  ///< The nearest verb or preposition of the clause: 以 in 以…为.
  kVerbAfter,
  kNear,  ///< Each hanzi within kNearReach, for the topic.
};

inline constexpr std::array<std::string_view, 21> kLookNames = {
    "bias",        "listed",     "word",      "tag",           "before",       "after",
    "two-before",  "two-after",  "around",    "second-before", "second-after", "word-before",
    "word-after",  "tag-before", "tag-after", "tags-around",   "tags-after",   "shape",
    "verb-before", "verb-after", "near",
};
static_assert(kLookNames.size() == static_cast<std::size_t>(Look::kNear) + 1);

/// A set of looks, one bit each.
using Looks = std::uint32_t;
constexpr Looks only(Look look) { return Looks{1} << static_cast<unsigned>(look); }

inline constexpr int kNearReach = 12;

struct Feature {
  HanziId hanzi = kNoHanzi;
  Look look = Look::kBias;
  Sign first = Sign::kNothing;
  Sign second = Sign::kNothing;

  /// Distinct for distinct features.
  constexpr std::uint64_t key() const {
    return std::uint64_t{hanzi} << 48U | static_cast<std::uint64_t>(look) << 40U |
           static_cast<std::uint64_t>(first) << 20U | static_cast<std::uint64_t>(second);
  }
  bool operator<(const Feature& other) const { return key() < other.key(); }
};

/// The feature that names the word in which the hanzi stands.
Feature word_feature(const Site& site);

/// What features see of a word.
struct WordSigns {
  Sign first = Sign::kNothing;
  Sign last = Sign::kNothing;  ///< Nothing in a word of one character.
  Sign tag = Sign::kNothing;
  Sign shape = Sign::kNothing;
};

/// Of the word so many places from the site's.
WordSigns word_signs(const Site& site, int offset);

/// Of the nearest verb or preposition in one direction, else of whatever ends the clause.
WordSigns verb_signs(const Site& site, int step);

/// Calls visit(look, first, second) for each of the site's features, though they rest on what is
/// unseen. Looks that are not wanted are skipped only if they take a search.
template <class Visit>
[[gnu::always_inline]] inline void for_each_feature(const Site& site, Looks wanted, Visit visit) {
  constexpr Sign kNone = Sign::kNothing;
  const std::array near = {site.at(-2), site.at(-1), site.at(1), site.at(2)};
  const WordSigns own = word_signs(site, 0);
  const WordSigns before = word_signs(site, -1);
  const WordSigns after = word_signs(site, 1);
  const Sign second_tag = word_signs(site, 2).tag;
  visit(Look::kBias, kNone, kNone);
  visit(Look::kListed, sign_of(site.listed),
        sign_if(site.is_alone(), sign_of(site.hanzi()), kNone));
  visit(Look::kWord, sign_if(site.is_alone(), Sign::kUnseen, own.first), own.last);
  visit(Look::kTag, own.tag, kNone);
  visit(Look::kBefore, near[1], kNone);
  visit(Look::kAfter, near[2], kNone);
  visit(Look::kTwoBefore, near[0], near[1]);
  visit(Look::kTwoAfter, near[2], near[3]);
  visit(Look::kAround, near[1], near[2]);
  visit(Look::kSecondBefore, near[0], kNone);
  visit(Look::kSecondAfter, near[3], kNone);
  visit(Look::kWordBefore, before.first, before.last);
  visit(Look::kWordAfter, after.first, after.last);
  visit(Look::kTagBefore, before.tag, kNone);
  visit(Look::kTagAfter, after.tag, kNone);
  visit(Look::kTagsAround, before.tag, after.tag);
  visit(Look::kTagsAfter, after.tag, second_tag);
  visit(Look::kShape, before.shape, after.shape);
  for (const Look look : {Look::kVerbBefore, Look::kVerbAfter}) {
    if ((wanted & only(look)) == 0) continue;
    const WordSigns verb = verb_signs(site, look == Look::kVerbBefore ? -1 : 1);
    visit(look, verb.first, verb.last);
  }
  if ((wanted & only(Look::kNear)) == 0) return;
  for (int offset = -kNearReach; offset <= kNearReach; ++offset) {
    const Sign sign = site.at(offset);
    visit(Look::kNear, sign_if(all_hold(offset != 0, is_hanzi(sign)), sign, Sign::kUnseen), kNone);
  }
}

/// Those of the wanted looks that rest on nothing unseen.
std::vector<Feature> features_of(const Site& site, Looks wanted);

}  // namespace langdu::readings
