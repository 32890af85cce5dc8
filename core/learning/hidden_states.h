#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "core/learning/examples.h"
#include "core/progress.h"

namespace langdu::learning {

struct HiddenLearning {
  static constexpr std::size_t kMostStates = 5000;

  std::size_t states = 400;
  /// Halfway through, states are tied until this many distributions remain. 0 ties none.
  std::size_t distributions = 0;
  std::size_t rounds = 30;
  /// The noise of the first round, which cools to none. 0 is plain Viterbi training.
  double temperature = 1.5;
  std::uint64_t seed = 1;
};

/// Gilloux's learner: a Markov model with hidden states over the symbols c:- and -:c'. It takes
/// each example in turn out of the counts, finds its likeliest alignment and states under the rest,
/// and puts it back. Annealing adds Gumbel noise to that search.
///
/// The states are dealt out to the symbols, more to the commoner, and a symbol leads only to its
/// own. So a round costs |input| × |output| × (states / symbols)² an example, not × states².
/// Thread-safe; the same seed gives the same model.
HiddenModel learn_hidden_states(std::span<const Example> examples,
                                const HiddenLearning& learning = {}, const Progress& progress = {});

}  // namespace langdu::learning
