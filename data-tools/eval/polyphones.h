#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "data-tools/corpora/cpp.h"
#include "data-tools/eval/mistakes.h"

namespace langdu::eval {

/// The polyphone's reading in a line of another system's output, which holds that reading alone,
/// or a token for every character of the sentence, or a syllable for every hanzi.
std::string reading_in(const Line& line, const corpora::PolyphoneExample& example);

/// The share of marked characters that are read right. `readings` has one for each example.
Report score_polyphones(const corpora::PolyphoneCorpus& reference,
                        const std::vector<std::string>& readings, const Detail& detail);

}  // namespace langdu::eval
