#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace langdu {

/// Finds where sentences end, a character at a time and without looking ahead.
///
/// A line end or 。！？ ends it at once, or after the closing quote if one is open. An ASCII stop
/// ends it only when the next word shows that it was no part of a number, abbreviation or address.
class SentenceEnd {
 public:
  enum class Cut : std::uint8_t { kNone, kBefore, kAfter };

  /// From this many bytes on, a comma or a space will do; at four times as many, anything but the
  /// inside of a number or a word; and at sixteen times as many, any character.
  static constexpr std::size_t kLongSentence = 1024;

  /// `before` is the sentence up to `code`. After Cut::kBefore, give `code` again.
  Cut step(char32_t code, std::string_view before);

 private:
  enum class Stop : std::uint8_t { kNone, kSure, kAscii, kAsciiAndSpace };

  Cut find_cut(char32_t code, std::string_view before);
  Cut after_stop(char32_t code);
  void note_brackets(char32_t code, std::size_t offset);
  Stop stop_at(char32_t code, std::string_view before) const;
  bool is_overlong_at(char32_t code, std::size_t offset) const;

  Stop stop_ = Stop::kNone;
  char32_t previous_ = 0;
  bool has_words_ = false;
  bool in_straight_quote_ = false;
  std::size_t open_quotes_ = 0;
  std::size_t open_brackets_ = 0;
  std::size_t bracket_offset_ = 0;
};

}  // namespace langdu
