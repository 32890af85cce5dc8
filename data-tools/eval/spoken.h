#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "data-tools/corpora/transcripts.h"
#include "data-tools/eval/mistakes.h"

namespace langdu::eval {

/// A syllable in our spelling, whatever the system's ("lü4", "de", "huār"). Other text stays as it
/// is.
std::string standard_spelling(std::string_view syllable);

/// Edit distance over toned syllables, divided by the reference's syllables. `output` has one line
/// for each transcript; its punctuation is ignored.
Report score_spoken(const corpora::SpeechCorpus& reference, const std::vector<std::string>& output,
                    const Detail& detail);

}  // namespace langdu::eval
