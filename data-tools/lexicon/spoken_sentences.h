#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/text/text_file.h"
#include "lexicon/syllable.h"

namespace langdu::cli {

/// A sentence with the syllable that was spoken for each character; none for punctuation.
struct SpokenSentence {
  std::u32string text;
  std::vector<Pinyin> spoken;
};

/// Reads transcripts in AISHELL-3's or Baker's format. Erhua is split into its host and er5. A
/// sentence whose syllables do not pair off with its hanzi is left out. Throws if all are.
std::vector<SpokenSentence> spoken_sentences(const TextFile& file);

/// The dictionary reading that the speaker meant at `at`: one of `candidates`, or one of them in
/// the neutral tone. Undoes sandhi and the commonest accents, which merge zh with z, n with l and
/// -ng with -n. Gives no syllable if none fits, or if sandhi makes two sound alike, as it does da2
/// and da3 in 打给.
Pinyin intended_reading(const SpokenSentence& sentence, std::size_t at,
                        std::span<const Pinyin> candidates);

}  // namespace langdu::cli
