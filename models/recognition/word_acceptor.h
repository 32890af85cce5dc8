#pragma once

#include <cstddef>
#include <vector>

#include "core/ngram/model.h"
#include "models/recognition/machines.h"
#include "models/recognition/vocabulary.h"

namespace langdu::recognition {

/// The word model M over a whole vocabulary, deterministic and exact. A word that the n-grams lack
/// costs what WordModel::kOtherWord does plus its share of that, and clears the history before it.
///
/// The lexicon charges each word its cost without context, early enough for a beam to see it. So an
/// arc here carries only what context changes, and may be negative. It keeps every arc that it has
/// matched: make one for each utterance. Both arguments must outlive it.
class WordAcceptor final : public LazyMachine {
 public:
  WordAcceptor(const ngram::Model& grams, const Vocabulary& vocabulary)
      : grams_(grams), vocabulary_(vocabulary) {}

  StateId start() override { return grams_.start(); }
  Weight final_weight(StateId state) override { return {grams_.end_cost(state)}; }
  fst::Arcs<Weight> matches(StateId state, fst::Side side, Label word) override;
  std::size_t fan_out(StateId /*state*/) override { return SIZE_MAX; }

  /// The part of a word's cost that is left to the lexicon.
  float cost_without_context(Label word) const;

  /// M with its whole costs, backing off by epsilon arcs as ngram::to_fst does.
  Transducer with_backoff_arcs() const;

 private:
  void expand(StateId state, std::vector<Arc>& arcs) override;
  Arc arc_of(StateId state, Label word) const;
  ngram::Model::Step step_alone(Label word) const;

  const ngram::Model& grams_;
  const Vocabulary& vocabulary_;
};

}  // namespace langdu::recognition
