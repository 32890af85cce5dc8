#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "models/utterance/utterance.h"

namespace langdu {

/// An utterance's speech as a strict hierarchy, from phones to sentences. English has syllables
/// here too, and a break inside a long word cuts it in two.
class PhoneTree {
 public:
  enum Level : std::uint8_t { kPhone, kSyllable, kWord, kProsodicWord, kPhrase, kSentence };
  static constexpr std::size_t kLevelCount = kSentence + 1;

  /// English stress 0, 1 or 2 is given as this tone or the next two.
  static constexpr int kUnstressedTone = kNeutralTone + 1;

  struct Phone {
    std::string_view name;  ///< Without tone or stress.
    bool rhotic = false;

    // Of its syllable.
    int tone = 0;
    Tag tag = Tag::x;

    // What follows it.
    Level ends = kPhone;  ///< The greatest unit that ends with it.
    Break break_after = Break::kNone;
    bool is_timed = false;  ///< Markup asked for a pause of some length.
    char mood = 's';        ///< At the end of a sentence: statement, question or exclamation.

    std::array<std::uint32_t, kLevelCount> units{};  ///< The index of each unit that it is in.
  };

  /// The utterance must have its spoken layer, and outlive the tree.
  explicit PhoneTree(const Utterance& utterance);

  const std::vector<Phone>& phones() const { return phones_; }

  /// The first and the last phone of the unit that a phone is in.
  std::size_t first_of(Level level, std::size_t phone) const {
    return starts_[level][phones_[phone].units[level]];
  }
  std::size_t last_of(Level level, std::size_t phone) const {
    return starts_[level][phones_[phone].units[level] + 1] - 1;
  }

  /// How many units of a level the phones from `first` to `last` touch.
  std::uint32_t count(Level level, std::size_t first, std::size_t last) const {
    return phones_[last].units[level] - phones_[first].units[level] + 1;
  }

 private:
  void add_syllable(const Syllable& syllable, Tag tag);
  void add_english(std::string_view arpabet, Tag tag);
  void add_marks(std::string_view text);
  void close(Level level, Break strength = Break::kNone);
  void number_units();

  std::vector<Phone> phones_;
  std::array<std::vector<std::uint32_t>, kLevelCount> starts_;  // Of each unit, and of the end.
};

}  // namespace langdu
