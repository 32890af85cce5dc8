#include "core/ngram/acceptor.h"

#include <utility>

namespace langdu::ngram {

using fst::Tropical;

Acceptor::Acceptor(Model model, std::size_t label_count, double scale)
    : model_(std::move(model)), label_count_(label_count), scale_(scale) {}

Tropical Acceptor::final_weight(StateId state) {
  return Tropical::from_cost(scale_ * model_.end_cost(state));
}

fst::Arcs<Tropical> Acceptor::matches(StateId state, fst::Side /*side*/, Label label) {
  if (label == fst::kEpsilon || label >= label_count_) return {};
  const fst::Interned match = matched_.intern({state, label});
  if (match.is_new) {
    const fst::Arc<Tropical> arc = arc_of(state, label);
    matched_arcs_.emplace_back(keep({&arc, 1}));
  }
  return matched_arcs_[match.id];
}

void Acceptor::expand(StateId state, std::vector<fst::Arc<Tropical>>& arcs) {
  for (Label label = 1; label < label_count_; ++label) arcs.push_back(arc_of(state, label));
}

fst::Arc<Tropical> Acceptor::arc_of(StateId state, Label label) const {
  const Model::Step step = model_.step(state, label);
  return {label, label, Tropical::from_cost(scale_ * step.cost), step.next};
}

fst::Fst<Tropical> to_fst(const Model& model) {
  fst::Fst<Tropical> result;
  result.add_states(model.state_count());
  result.set_start(model.start());
  for (const StateId state : result.states()) {
    if (state != Model::kEmptyHistory) {
      const Model::Step back = model.backoff(state);
      result.add_arc(state, {fst::kEpsilon, fst::kEpsilon, {back.cost}, back.next});
    }
    for (const auto& [label, step] : model.transitions(state)) {
      if (label == kBoundary) {
        result.set_final(state, {step.cost});
      } else {
        result.add_arc(state, {label, label, {step.cost}, step.next});
      }
    }
  }
  return result;
}

}  // namespace langdu::ngram
