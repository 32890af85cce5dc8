#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/text/fields.h"
#include "core/text/utf8.h"
#include "lexicon/syllable.h"

// Pinyin's spelling rules, worked out from the letters alone: none of this reads the inventory's
// initials and finals, or any target.

namespace langdu::test {

struct Parts {
  std::string initial;
  std::string final;
};

inline bool is_among(std::string_view word, std::string_view list) {
  for (const std::string_view each : split_at_spaces(list)) {
    if (each == word) return true;
  }
  return false;
}

/// The character that stands where the word does in its list; empty if it is not listed.
inline std::string counterpart(std::string_view word, std::string_view list,
                               std::u32string_view characters) {
  const std::vector<std::string_view> words = split_at_spaces(list);
  for (std::size_t index = 0; index < words.size(); ++index) {
    if (words[index] == word) return to_utf8(characters.at(index));
  }
  return "";
}

inline std::string zhuyin_initial(std::string_view initial) {
  return counterpart(initial, "b p m f d t n l g k h j q x zh ch sh r z c s",
                     U"ㄅㄆㄇㄈㄉㄊㄋㄌㄍㄎㄏㄐㄑㄒㄓㄔㄕㄖㄗㄘㄙ");
}

/// Cut before the first vowel letter.
inline Parts as_spelled(const std::string& spelling) {
  std::size_t cut = spelling.find_first_of("aeiouv");
  if (cut == std::string::npos) cut = spelling[0] == 'h' ? 1 : 0;
  return {spelling.substr(0, cut), spelling.substr(cut)};
}

/// With y, w and the abbreviations undone.
inline Parts as_sounded(const std::string& spelling) {
  Parts parts = as_spelled(spelling);
  std::string& final = parts.final;
  if (is_among(parts.initial, "j q x y") && final[0] == 'u') final[0] = 'v';
  if (parts.initial == "y" && final[0] != 'i' && final[0] != 'v') final.insert(0, "i");
  if (parts.initial == "w" && final != "u") final = final == "ong" ? "ueng" : "u" + final;
  if (is_among(parts.initial, "y w")) parts.initial.clear();
  if (final == "iu") final = "iou";
  if (final == "ui" || final == "un") final.insert(1, "e");
  if (final == "i" && is_among(parts.initial, "z c s")) final = "ii";
  if (final == "i" && is_among(parts.initial, "zh ch sh r")) final = "iii";
  return parts;
}

/// Every syllable of the inventory in every tone.
inline std::vector<Pinyin> every_syllable() {
  std::vector<Pinyin> syllables;
  for (std::size_t base = 1; base < Pinyin::base_count(); ++base) {
    for (int tone = 1; tone <= kNeutralTone; ++tone) syllables.emplace_back(base, tone);
  }
  return syllables;
}

}  // namespace langdu::test
