#include "models/recognition/word_acceptor.h"

#include <algorithm>

#include "core/ngram/acceptor.h"

namespace langdu::recognition {

ngram::Model::Step WordAcceptor::step_alone(Label word) const {
  const bool is_other = word >= vocabulary_.first_other();
  return grams_.step(ngram::Model::kEmptyHistory, is_other ? WordModel::kOtherWord : word);
}

float WordAcceptor::cost_without_context(Label word) const {
  const bool is_other = word >= vocabulary_.first_other();
  return step_alone(word).cost + (is_other ? vocabulary_.share_cost(word) : 0);
}

Arc WordAcceptor::arc_of(StateId state, Label word) const {
  const bool is_other = word >= vocabulary_.first_other();
  const ngram::Model::Step step = grams_.step(state, is_other ? WordModel::kOtherWord : word);
  const ngram::Model::Step alone = step_alone(word);
  return {word, word, {step.cost - alone.cost}, is_other ? alone.next : step.next};
}

fst::Arcs<Weight> WordAcceptor::matches(StateId state, fst::Side /*side*/, Label word) {
  if (word < WordModel::kFirstWord || word >= vocabulary_.size()) return {};
  const Arc arc = arc_of(state, word);
  return keep({&arc, 1});
}

void WordAcceptor::expand(StateId state, std::vector<Arc>& arcs) {
  for (Label word = WordModel::kFirstWord; word < vocabulary_.size(); ++word) {
    arcs.push_back(arc_of(state, word));
  }
}

Transducer WordAcceptor::with_backoff_arcs() const {
  Transducer result = ngram::to_fst(grams_);
  const StateId others = result.add_state();
  for (const StateId state : result.states()) {
    for (Arc& arc : result.edit_arcs(state)) {
      if (arc.input == WordModel::kOtherWord) arc = {kEpsilon, kEpsilon, arc.weight, others};
    }
  }
  // The n-grams have no arc for the other words if training kept every word that it saw.
  const ngram::Model::Step other = step_alone(vocabulary_.first_other());
  const Arc entrance{kEpsilon, kEpsilon, {other.cost}, others};
  const fst::Arcs<Weight> unigrams = result.arcs(ngram::Model::kEmptyHistory);
  if (std::ranges::find(unigrams, entrance) == unigrams.end()) {
    result.add_arc(ngram::Model::kEmptyHistory, entrance);
  }
  for (Label word = vocabulary_.first_other(); word < vocabulary_.size(); ++word) {
    result.add_arc(others, {word, word, {vocabulary_.share_cost(word)}, other.next});
  }
  return result;
}

}  // namespace langdu::recognition
