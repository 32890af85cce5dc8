#pragma once

#include <span>

#include "core/image/double_array.h"
#include "core/image/image.h"
#include "models/readings/reading_table.h"
#include "models/utterance/utterance.h"

namespace langdu {
struct Compilation;
}

namespace langdu::readings {

void compile_taiwan(const Compilation& compilation);

/// Turns the mainland's readings into Taiwan's: by the word where the lexicon has one for it, and
/// else hanzi by hanzi as readings/taiwan.tsv says. Immutable.
class Taiwan {
 public:
  explicit Taiwan(const Image& image);

  /// Takes the syllables of one word. Those that the lexicon's owner has read are changed only by
  /// the word.
  void respell(std::span<Syllable> syllables, bool is_edited) const;

 private:
  std::size_t respell_word_at(std::span<Syllable> syllables, bool whole_word) const;

  DoubleArray words_;  // Gives each word's first place in `syllables_`.
  std::span<const Pinyin> syllables_;
  ReadingTable hanzi_;
};

}  // namespace langdu::readings
