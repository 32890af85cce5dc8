#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "core/image/double_array.h"
#include "core/image/image.h"
#include "lexicon/syllable.h"
#include "models/utterance/units.h"

namespace langdu {

struct Compilation;
void compile_loanwords(const Compilation& compilation);

/// The Mandarin syllables with which common English words are said, from loanwords.tsv. Immutable.
class Loanwords {
 public:
  struct Sound {
    char32_t code;
    Pinyin pinyin;
    std::uint16_t padding = 0;
  };
  static_assert(sizeof(Sound) == 8);

  explicit Loanwords(const Image& image);

  /// Empty if the word is not listed. Case and hyphens do not matter: Wi-Fi is wifi.
  std::span<const Sound> find(std::string_view word) const;

 private:
  DoubleArray spellings_;         // To indexes of `words_`.
  std::span<const Range> words_;  // In `sounds_`.
  std::span<const Sound> sounds_;
};

}  // namespace langdu
