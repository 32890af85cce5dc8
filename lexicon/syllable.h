#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace langdu {

inline constexpr int kNeutralTone = 5;

/// Takes any byte or code point. Both 0 and 5 stand for the neutral tone.
inline constexpr auto is_tone_digit = [](auto code) { return code >= '0' && code <= '5'; };

/// A syllable of the Mandarin inventory with its tone, in two bytes. The default is no syllable.
class Pinyin {
 public:
  constexpr Pinyin() = default;
  /// `base` numbers a toneless syllable of the inventory, from 1.
  constexpr Pinyin(std::size_t base, int tone)
      : bits_(static_cast<std::uint16_t>(base << kToneBits | static_cast<std::size_t>(tone))) {}

  /// Takes tone digits (0 or none is neutral) or marks, in either case, and ü as v, u: or ü.
  static std::optional<Pinyin> parse(std::string_view text);

  /// One more than the greatest base.
  static std::size_t base_count();

  constexpr std::size_t base() const { return bits_ >> kToneBits; }
  constexpr int tone() const { return static_cast<int>(bits_ & ((1U << kToneBits) - 1)); }
  constexpr Pinyin with_tone(int new_tone) const { return {base(), new_tone}; }
  constexpr std::uint16_t bits() const { return bits_; }
  constexpr explicit operator bool() const { return bits_ != 0; }

  /// Without the tone: "lve", "ju".
  std::string_view spelling() const;
  /// With the tone: "lve4".
  std::string text() const;

  /// The initial, empty if there is none; y and w are spelling, not initials.
  std::string_view initial() const;
  /// The final with the spelling rules undone: "iou", "uei", "van", "ii" after z, "iii" after zh.
  std::string_view rhyme() const;

  constexpr auto operator<=>(const Pinyin&) const = default;  // NOLINT(modernize-use-nullptr)

 private:
  static constexpr unsigned kToneBits = 3;
  std::uint16_t bits_ = 0;
};
static_assert(sizeof(Pinyin) == 2);

/// Syllables separated by spaces, hyphens, apostrophes or their own tone digits. Throws
/// Fault::kInput, naming the first that is not in the inventory.
std::vector<Pinyin> parse_reading(std::string_view text);
std::string reading_text(const std::vector<Pinyin>& reading);

}  // namespace langdu
