#pragma once

#include "models/utterance/utterance.h"

namespace langdu::test {

/// A word of one syllable, perhaps with an erhua suffix, as sandhi leaves it.
inline Utterance one_word(Pinyin listed, Pinyin spoken, bool rhotic) {
  Utterance utterance;
  utterance.text = rhotic ? "字儿" : "字";
  utterance.syllables.push_back(
      {.code = U'字', .span = {0, 3}, .pinyin = listed, .spoken = spoken, .rhotic = rhotic});
  if (rhotic) {
    utterance.syllables.push_back(
        {.code = U'儿', .span = {3, 6}, .pinyin = parse_reading("er")[0]});
  }
  utterance.words.emplace_back().syllables = Range::of(0, utterance.syllables.size());
  return utterance;
}

}  // namespace langdu::test
