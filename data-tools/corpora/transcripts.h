#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/text/text_file.h"

namespace langdu::corpora {

/// A text with its prosodic breaks.
struct MarkedText {
  std::u32string text;               ///< With its punctuation, without the marks.
  std::vector<std::uint8_t> breaks;  ///< After each character: 0 for none, or 1 to 4.
};

/// Reads the marks #1 to #4. One that follows punctuation belongs to the character before that.
MarkedText parse_break_marks(std::string_view marked);

/// A sentence as someone spoke it.
struct Transcript {
  std::u32string text;
  std::vector<std::uint8_t> breaks;    ///< As in MarkedText; all 0 if the corpus has none.
  std::vector<std::string> syllables;  ///< As the file spells them: "lao2", "huar1".
  std::vector<bool> pauses;            ///< After each syllable; empty without an aligner's phones.
  std::size_t line = 0;
};

struct SpeechCorpus {
  std::string name;
  std::vector<Transcript> transcripts;
};

/// Baker's format: a line with an id, a tab and text with break marks, then a line of pinyin. Ids
/// and lines of pinyin may be left out.
SpeechCorpus read_baker(const TextFile& file);

/// AISHELL-3 as a table: id, text, pinyin and, optionally, phones with "sp" at pauses.
SpeechCorpus read_aishell3(const TextFile& file);

/// Either of the two.
SpeechCorpus read_transcripts(const TextFile& file);

/// Whether the syllable has absorbed an 儿, as "huar1" has.
bool has_erhua(std::string_view syllable);

/// Where each syllable's hanzi is in the text, or nothing if they do not pair off.
std::optional<std::vector<std::size_t>> hanzi_positions(const Transcript& transcript);

}  // namespace langdu::corpora
