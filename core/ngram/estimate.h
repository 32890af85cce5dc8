#pragma once

#include <cstddef>
#include <span>

#include "core/ngram/table.h"

namespace langdu::ngram {

struct Estimation {
  std::size_t order = 3;
  /// Drops each n-gram that adds fewer nats than this to the log likelihood of the training text,
  /// so that histories are only as long as they need be. Try 1 to 4. Unigrams stay.
  double pruning = 0;
  /// How many labels that training lacks are given a share of the probability.
  std::size_t unseen_labels = 1;
  /// Multiplies the discounts. Above 1 it trusts long histories less.
  double discounting = 1;
};

/// Interpolated modified Kneser-Ney smoothing (Chen and Goodman), in back-off form. Pruning gives
/// a dropped n-gram's count to its suffix, as Siivola, Hirsimäki and Virpioja's revised Kneser
/// pruning does. No sentence may hold kBoundary. O(order · n log n) for n labels; thread-safe.
Table estimate(std::span<const Labels> sentences, const Estimation& estimation = {});

}  // namespace langdu::ngram
