#pragma once

#include <functional>
#include <string_view>

#include "data-tools/corpora/segmented.h"
#include "data-tools/eval/mistakes.h"

namespace langdu::eval {

/// Whether a word, in UTF-8, is known.
using Vocabulary = std::function<bool(std::string_view)>;

/// Throws at the first sentence whose characters differ, spaces aside.
void require_same_text(const corpora::SegmentedCorpus& reference,
                       const corpora::SegmentedCorpus& output);

/// Precision, recall and F1 over the exact spans of words, punctuation included. A word is unknown
/// if it has a hanzi and is not in the vocabulary.
Report score_segmentation(const corpora::SegmentedCorpus& reference,
                          const corpora::SegmentedCorpus& output, const Vocabulary& vocabulary,
                          const Detail& detail);

/// The words that overlap a span, with spaces between them.
std::string words_over(const corpora::Sentence& sentence, corpora::CharSpan span);

}  // namespace langdu::eval
