#pragma once

#include <vector>

#include "models/readings/classifier.h"

namespace langdu::polyphones {

/// One hanzi in one context, with its right reading.
struct Case {
  HanziId hanzi = kNoHanzi;
  Pinyin reading;
  double weight = 1;
  std::vector<readings::Feature> features{};
  std::vector<readings::Vote> votes{};
  /// Written to show a context, so it says nothing of how common its reading is.
  bool is_chosen = false;
};

/// Multinomial logistic regression by AdaGrad, with an L2 penalty on the distance from `prior`. A
/// feature has a parameter only for the readings with which it was seen, and the smallest are
/// dropped. The same cases in the same order give the same weights. Linear in the cases' features.
readings::Weights fit(const std::vector<const Case*>& cases, const readings::Weights& prior);

}  // namespace langdu::polyphones
