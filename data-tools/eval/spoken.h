#pragma once

#include <string>
#include <vector>

#include "data-tools/corpora/transcripts.h"
#include "data-tools/eval/mistakes.h"

namespace langdu::eval {

/// Edit distance over toned syllables, divided by the reference's syllables. `output` has one line
/// for each transcript; its punctuation is ignored.
Report score_spoken(const corpora::SpeechCorpus& reference, const std::vector<std::string>& output,
                    const Detail& detail);

}  // namespace langdu::eval
