#pragma once

#include "data-tools/corpora/transcripts.h"
#include "data-tools/eval/mistakes.h"

namespace langdu::eval {

/// Precision, recall and F1 of a break of at least #1, #2 and #3 after each hanzi but the last of
/// a sentence. A corpus that has an aligner's pauses and no marks is scored at #2 alone. The output
/// may have more hanzi than the reference, as where it spells out a number.
Report score_prosody(const corpora::SpeechCorpus& reference, const corpora::SpeechCorpus& output,
                     const Detail& detail);

}  // namespace langdu::eval
