#pragma once

#include <span>

#include "core/learning/align.h"
#include "core/ngram/estimate.h"

namespace langdu::learning {

struct PairLearning {
  Chunking chunking = {};
  ngram::Estimation estimation = {.order = 8, .unseen_labels = 0, .discounting = 1.15};
};

/// The learner whose states are n-grams: it aligns the examples, and then smooths the n-grams of
/// their units. Deterministic and thread-safe.
PairTable learn_pair_ngram(std::span<const Example> examples, const PairLearning& learning = {},
                           const Progress& progress = {});

/// The model as a stored transducer, with an epsilon arc for each back-off as in `ngram::to_fst`.
fst::Fst<fst::Tropical> to_fst(const PairModel& model);

}  // namespace langdu::learning
