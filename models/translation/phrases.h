#pragma once

#include <cstddef>
#include <vector>

#include "models/translation/bilanguage.h"

namespace langdu::translation {

struct PhraseSelection {
  std::size_t least_count = 3;
  double least_information = 20;  ///< In nats.
};

struct Phrase {
  Label token = fst::kEpsilon;
  std::size_t count = 0;
  /// Its count times the mutual information of its two parts, wherever the cut makes that least.
  double information = 0;
};

/// Makes one token of each n-gram of tokens, however long, that has enough weighted mutual
/// information and translates to an unbroken stretch of the target. The new token writes that
/// stretch in the target's order, which is the paper's local reordering. Where phrases overlap, the
/// longer wins. Returns them in the order in which they were chosen. About O(n log n) for n tokens.
std::vector<Phrase> merge_phrases(Bilanguage& bilanguage, const PhraseSelection& selection = {});

}  // namespace langdu::translation
