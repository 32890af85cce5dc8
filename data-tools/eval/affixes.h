#pragma once

#include <string>
#include <vector>

#include "data-tools/corpora/segmented.h"
#include "data-tools/eval/mistakes.h"

namespace langdu::eval {

/// Precision and recall of the forms derived with each affix (Sproat et al. 1994, table 3). A
/// prefix is written with a hyphen after it. Standards differ on whether an affix is a word, so on
/// both sides one that stands alone makes a form with its neighbour.
Report score_affixes(const corpora::SegmentedCorpus& reference,
                     const corpora::SegmentedCorpus& output,
                     const std::vector<std::string>& affixes, const Detail& detail);

}  // namespace langdu::eval
