#pragma once

#include <string>
#include <vector>

#include "data-tools/lexicon/spoken_sentences.h"
#include "lexicon/entry.h"

namespace langdu::cli {

/// A word list of how the speakers read those words on which they or the sources disagree. Each
/// weight is the reading's share of the word's occurrences, shrunk where those are few. The
/// lexicon must not hold earlier votes.
std::string count_votes(const std::vector<SpokenSentence>& sentences,
                        const lexicon::Contents& lexicon);

}  // namespace langdu::cli
