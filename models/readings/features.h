#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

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
inline constexpr Looks kAllLooks = (only(Look::kNear) << 1U) - 1;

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

/// Room for the features of one site.
class Features {
 public:
  /// Replaces them by those of the wanted looks. The view lasts until the next call.
  std::span<const Feature> of(const Site& site, Looks wanted);

 private:
  std::array<Feature, kLookNames.size() + std::size_t{2} * kNearReach> features_;
};

}  // namespace langdu::readings
