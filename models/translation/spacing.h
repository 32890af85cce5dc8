#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace langdu::translation {

/// Where a language puts spaces between its words. Model files hold these numbers.
enum class Spacing : std::uint8_t {
  kEverywhere = 0,
  kAroundLatin = 1,  ///< 给 tom 发邮件
  kWithinLatin = 2,  ///< 给tom smith发邮件
};

/// kEverywhere unless the sentences are Chinese that nobody has segmented.
Spacing detect_spacing(std::span<const std::string_view> sentences);

/// Whether a byte belongs to a character that is spaced as in English: Latin, Greek, Cyrillic and
/// all else below U+0800. `at` is the offset of any byte of the character.
bool is_latin(std::string_view text, std::size_t at);

std::string join_words(std::span<const std::string> words, Spacing spacing = Spacing::kEverywhere);

}  // namespace langdu::translation
