#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "lexicon/syllable.h"
#include "lexicon/tag.h"

namespace langdu::lexicon {

enum class Script : std::uint8_t { kBoth, kSimplified, kTraditional };

/// Where a reading is the standard one. kTaiwan marks only those that differ from the mainland's.
enum class Region : std::uint8_t { kMainland, kTaiwan };

/// How far to believe that a string is a word, by the best source that lists it.
enum class Standing : std::uint8_t {
  kPhrase,     ///< Known only to have this reading.
  kCounted,    ///< On a frequency list, which also holds phrases and noise.
  kHeadword,   ///< In an edited dictionary.
  kCorrected,  ///< In our own corrections.
  kEdited,     ///< Added by the lexicon's owner.
};

struct Reading {
  std::vector<Pinyin> syllables;  ///< One a hanzi, without sandhi. Erhua 儿 is er5.
  Region region = Region::kMainland;
  bool common = true;        ///< Some source gives it to an ordinary word.
  bool proper = false;       ///< Some source gives it to a proper name.
  bool family_name = false;  ///< Some source gives it to a family name.
  double evidence = 0;       ///< Its share of the evidence for the word's readings.
  bool edited = false;       ///< The lexicon's owner gave it.
};

/// All that the sources say of one spelling, with their disagreements settled.
struct Entry {
  std::u32string text;
  std::u32string simplified;  ///< The same word in Simplified script.
  Script script = Script::kBoth;
  Standing standing = Standing::kPhrase;
  Tag tag = Tag::x;               ///< Tag::x if no source gives one.
  std::uint64_t count = 0;        ///< The two scripts' spellings of a word have the same count.
  std::vector<Reading> readings;  ///< The best first; empty if no source reads it.
};

struct Hanzi {
  char32_t code = 0;
  /// What Simplified text has in its place; the hanzi itself if that script uses it too (著, 乾).
  char32_t simplified = 0;
  std::uint8_t radical = 0;       ///< Its Kangxi number, from 1 to 214.
  std::vector<Reading> readings;  ///< The first is its default when it stands alone.
};

struct EnglishWord {
  std::string text;    ///< In lower case.
  std::string phones;  ///< ARPAbet with stress, separated by spaces.
};

/// A whole lexicon as the compiler takes it, each list sorted by its first field.
struct Contents {
  std::vector<Entry> entries;
  std::vector<Hanzi> hanzi;
  std::vector<EnglishWord> english;
};

}  // namespace langdu::lexicon
