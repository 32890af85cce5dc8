#pragma once

#include <span>
#include <string_view>

#include "models/hanzi/hanzi_table.h"
#include "models/normalize/normalizer.h"
#include "models/utterance/utterance.h"

namespace langdu {

/// Claims characters as one word of the caller's, and says what is read in their place. Numbers and
/// symbols in that are normalized apart, in an utterance of their own.
class Respelling {
 public:
  struct Scratch {
    Utterance aside;
    Normalizer::Scratch normalizer;
  };

  Respelling(const HanziTable& hanzi, const Normalizer& normalizer, Utterance& utterance,
             Scratch& scratch)
      : hanzi_(hanzi), normalizer_(normalizer), utterance_(utterance), scratch_(scratch) {}

  /// Each takes a range of unclaimed characters.
  void as_written(Range range, Tag tag);
  void as_alias(Range range, Tag tag, std::string_view alias);
  /// Letter by letter and digit by digit.
  void as_characters(Range range, Tag tag);
  /// Where the text has no hanzi for a syllable, the commonest that is read so stands for it.
  void as_syllables(Range range, Tag tag, std::span<const Pinyin> syllables);

 private:
  void set_aside(Range range);
  void say_aside(Range range, Tag tag, bool spelled);
  void claim_said(Range range, Tag tag, std::size_t first_said);
  char32_t hanzi_for(Pinyin syllable) const;

  const HanziTable& hanzi_;
  const Normalizer& normalizer_;
  Utterance& utterance_;
  Scratch& scratch_;
};

}  // namespace langdu
