#pragma once

#include "data-tools/corpora/segmented.h"
#include "data-tools/eval/mistakes.h"

namespace langdu::eval {

/// Precision, recall and F1 over the exact spans of personal names of two or more characters. On
/// either side a name is an entity labelled PER, or words tagged nr or nrt joined across "·".
Report score_names(const corpora::SegmentedCorpus& reference,
                   const corpora::SegmentedCorpus& output, const Detail& detail);

}  // namespace langdu::eval
