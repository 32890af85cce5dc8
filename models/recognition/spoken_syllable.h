#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "lexicon/syllable.h"
#include "models/recognition/machines.h"

namespace langdu::recognition {

/// A syllable as it is said: after sandhi, and perhaps with an erhua suffix.
struct SpokenSyllable {
  Pinyin pinyin;
  bool rhotic = false;

  Label label() const {
    return static_cast<Label>((pinyin.base() * kNeutralTone + pinyin.tone() - 1) * 2 + rhotic);
  }
  static SpokenSyllable of(Label label) {
    return {{label / 2 / kNeutralTone, static_cast<int>(label / 2 % kNeutralTone) + 1},
            label % 2 != 0};
  }

  /// All do but e and er with a suffix, which would be spelled like er.
  bool exists() const;
  /// "huar1"
  std::string text() const;
  /// As the format `phones` has it: "uar1".
  std::string final_phone() const;
};

/// Every syllable of the inventory in every tone, with and without erhua, in the order of labels.
std::vector<SpokenSyllable> spoken_syllables();

/// What one written syllable may be: all five tones if it shows none, and nothing if it is not a
/// syllable. Takes whatever Pinyin::parse does, and erhua.
std::vector<SpokenSyllable> parse_spoken(std::string_view written);

}  // namespace langdu::recognition
