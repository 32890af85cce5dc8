#pragma once

#include <cstdint>

#include "data-tools/eval/segmentation.h"

namespace langdu::eval {

enum class Match : std::uint8_t { kLongest, kShortest };

/// The paper's baselines, greedy and anti-greedy: from left to right, take the longest or the
/// shortest known word of up to 16 characters. Where none begins, take one character, or a whole
/// run of letters and digits.
corpora::SegmentedCorpus segment_by_matching(const corpora::SegmentedCorpus& text,
                                             const Vocabulary& vocabulary, Match match);

}  // namespace langdu::eval
