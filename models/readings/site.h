#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "core/branchless.h"
#include "core/error.h"
#include "models/hanzi/hanzi_table.h"
#include "models/utterance/utterance.h"

namespace langdu::readings {

/// What a feature can see in one place: a Simplified hanzi by its id, a mark, a tag or a syllable.
enum class Sign : std::uint32_t {
  kNothing = 0,
  kUnseen = 0x10000,  ///< Beyond the edge of a fragment. No feature may rest on it.
  kStop,
  kComma,
  kList,
  kOpen,
  kClose,
  kNumber,
  kLatin,
  kLoneHanzi,
  kLongWord,
  kFirstTag = 0x10100,
  kFirstSyllable = 0x20000,
};

constexpr Sign sign_of(HanziId hanzi) { return Sign{hanzi}; }
constexpr bool is_hanzi(Sign sign) {
  return all_hold(sign != Sign::kNothing, sign < Sign::kUnseen);
}

constexpr Sign sign_if(bool condition, Sign if_true, Sign if_false) {
  return Sign{
      either(condition, static_cast<std::uint32_t>(if_true), static_cast<std::uint32_t>(if_false))};
}

constexpr Sign sign_of(Role role) {
  return Sign{static_cast<std::uint32_t>(Sign::kUnseen) + static_cast<std::uint32_t>(role)};
}
static_assert(sign_of(Role::kStop) == Sign::kStop && sign_of(Role::kLatin) == Sign::kLatin);

constexpr Sign sign_of(Tag tag) {
  return Sign{static_cast<std::uint32_t>(Sign::kFirstTag) + static_cast<std::uint32_t>(tag)};
}

inline constexpr std::uint32_t kSignsPerBase = kNeutralTone + 1;

constexpr Sign sign_of(Pinyin syllable) {
  return Sign{static_cast<std::uint32_t>(Sign::kFirstSyllable) +
              static_cast<std::uint32_t>(syllable.base()) * kSignsPerBase +
              static_cast<std::uint32_t>(syllable.tone())};
}

/// As the files of weights spell it: 长, STOP, n, chang2.
std::string text_of(Sign sign, const HanziTable& hanzi);
/// Sign::kUnseen for a hanzi that the table lacks. Throws at anything else that is no sign.
Sign parse_sign(std::string_view text, const HanziTable& hanzi, const Place& place);

/// One hanzi of an utterance whose reading is in question.
struct Site {
  const Utterance& utterance;
  std::size_t word = 0;
  std::size_t character = 0;
  Pinyin listed{};          ///< What the dictionary or an earlier model gave it.
  Sign edge = Sign::kStop;  ///< What lies beyond the text.

  HanziId hanzi() const { return utterance.characters[character].plain; }
  bool is_alone() const { return utterance.words[word].characters.size() == 1; }

  /// The character so many places away.
  Sign at(int offset) const { return sign_at(character + static_cast<std::size_t>(offset)); }

  /// An index before the start wraps round, and so lies beyond the end too.
  Sign sign_at(std::size_t index) const {
    if (index >= utterance.characters.size()) return edge;
    const Character& there = utterance.characters[index];
    return sign_if(there.role == Role::kHanzi, sign_of(there.plain), sign_of(there.role));
  }
};

}  // namespace langdu::readings
