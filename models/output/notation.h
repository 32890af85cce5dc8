#pragma once

#include <string>
#include <string_view>

#include "lexicon/syllable.h"

namespace langdu {

/// A way to write a syllable for people. `rhotic` says that it has taken in an erhua suffix.
using Notation = void (*)(Pinyin pinyin, bool rhotic, std::string& output);

/// "lǜ", "huār", "de". Composed (NFC) wherever Unicode has the letter.
void append_tone_marks(Pinyin pinyin, bool rhotic, std::string& output);

/// "ㄌㄩˋ", "ㄨㄢˊㄦ", "˙ㄉㄜ": the neutral tone's dot comes first, as in Taiwan's dictionaries.
void append_zhuyin(Pinyin pinyin, bool rhotic, std::string& output);

/// Respells a syllable as `pinyin` or `spoken` prints it, in the notation "tone-marks" or "zhuyin".
/// Throws Fault::kArgument at another notation, and Fault::kInput at what is no syllable.
std::string respell_syllable(std::string_view syllable, std::string_view notation);

}  // namespace langdu
