#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "core/text/text_file.h"
#include "lexicon/syllable.h"
#include "models/recognition/machines.h"

namespace langdu::recognition {

enum class Accents : std::uint8_t { kAllowed, kRefused };

/// The ways in which speech departs from the dictionary, from a file like sound-changes.tsv.
class SoundChanges {
 public:
  /// Throws an error that names the line.
  SoundChanges(const TextFile& file, Accents accents);

  /// A listed syllable's label tells 一 from 衣, since only the first changes its tone.
  Label label_of(char32_t hanzi, Pinyin pinyin) const;

  /// "yi1", or "一yi1".
  std::string name_of(Label listed) const;

  /// Maps spoken syllables to the listed ones in `wanted`, which is sorted. A state is the set of
  /// tones that the syllable before it was changed for.
  Transducer undoing(std::span<const Label> wanted) const;

 private:
  /// Bit t stands for tone t, and bit 0 for the end of the utterance.
  using Tones = std::uint8_t;
  static constexpr Tones kAnything = 0x3F;

  enum class Part : std::uint8_t { kTone, kInitial, kFinal, kErhua };

  struct Change {
    char32_t hanzi;
    Part part;
    std::string listed;
    std::string spoken;
    Tones before;
    float cost;
  };

  /// One way to say a listed syllable.
  struct Variant {
    Pinyin spoken;
    Tones before;
    float cost;
  };

  class Builder;

  void add(const Row& row);
  std::vector<Variant> variants_of(Pinyin pinyin, char32_t hanzi) const;

  std::u32string marked_ = U"*";  // The hanzi that have changes of their own.
  std::vector<Change> changes_;
};

}  // namespace langdu::recognition
