#pragma once

#include <cstddef>
#include <span>

#include "core/progress.h"
#include "models/recognition/observations.h"
#include "models/recognition/phone_statistics.h"

namespace langdu::recognition {

struct PhoneTraining {
  std::size_t passes = 5;
  bool uses_context = true;
};

/// Viterbi training from a flat start: shares each recording's frames evenly among its states, and
/// then in each pass aligns them again by the models so far. Only the last two passes tell contexts
/// apart. Each recording has at least one phone, and three frames for each. A pass takes time in
/// proportion to the frames times the phones of each recording. Nothing in it is random.
PhoneStatistics train_phone_models(std::span<const Recording> recordings,
                                   const fst::SymbolTable& phones, const PhoneTraining& training,
                                   const Progress& progress = {});

}  // namespace langdu::recognition
