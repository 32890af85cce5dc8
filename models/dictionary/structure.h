#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "models/dictionary/vocabulary.h"
#include "models/utterance/utterance.h"

namespace langdu {

/// The seam after each hanzi of a word, from its likeliest bracketing into shorter words: 纸|老虎,
/// 展览|馆. A word with no word inside it, such as 巧克力, is one morpheme, unless its length is
/// even: then it falls into pairs.
std::vector<Seam> inner_structure(const Key& word, const Vocabulary& vocabulary);

}  // namespace langdu
