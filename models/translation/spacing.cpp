#include "models/translation/spacing.h"

#include "core/text/characters.h"
#include "core/text/utf8.h"
#include "models/translation/unknown_words.h"

namespace langdu::translation {
namespace {

constexpr char32_t kLatinEnd = 0x800;

struct Joints {
  std::size_t spaced = 0;
  std::size_t tight = 0;

  void add(bool has_space) { ++(has_space ? spaced : tight); }
};

}  // namespace

Spacing detect_spacing(std::span<const std::string_view> sentences) {
  Joints after_hanzi;
  Joints beside_latin;
  std::size_t characters = 0;
  for (const std::string_view sentence : sentences) {
    char32_t last = 0;
    bool has_space = false;
    for (const char32_t code : to_utf32(sentence)) {
      if (is_space(code)) {
        has_space = true;
        continue;
      }
      ++characters;
      const bool mixed = (last < kLatinEnd) != (code < kLatinEnd);
      if (last != 0 && mixed) beside_latin.add(has_space);
      if (!mixed && is_ideograph(last) && is_ideograph(code)) after_hanzi.add(has_space);
      last = code;
      has_space = false;
    }
  }
  // Segmented Chinese has a space at half of its joints, and English may quote a few hanzi.
  const bool is_unspaced =
      after_hanzi.tight > 8 * after_hanzi.spaced && 4 * after_hanzi.tight > characters;
  if (!is_unspaced) return Spacing::kEverywhere;
  return beside_latin.spaced > beside_latin.tight ? Spacing::kAroundLatin : Spacing::kWithinLatin;
}

bool is_latin(std::string_view text, std::size_t at) {
  while (at > 0 && U8_IS_TRAIL(text[at])) --at;
  return next_code_point(text, at) < kLatinEnd;
}

std::string join_words(std::span<const std::string> words, Spacing spacing) {
  std::string text;
  for (const std::string& word : words) {
    if (!text.empty() && !word.empty()) {
      const bool left = is_latin(text, text.size() - 1);
      const bool right = is_latin(word, 0) && (left || !is_punctuation(word));
      if (spacing == Spacing::kEverywhere || (left && right) ||
          (spacing == Spacing::kAroundLatin && (left || right))) {
        text += ' ';
      }
    }
    text += word;
  }
  return text;
}

}  // namespace langdu::translation
