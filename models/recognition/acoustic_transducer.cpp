#include "models/recognition/acoustic_transducer.h"

#include <span>
#include <utility>

namespace langdu::recognition {

StateId AcousticTransducer::id_of(TiedState state) const {
  const std::size_t pair = state.phone * models_.triphones().radix() + state.neighbour;
  return fst::state_at(pair * kStatesPerPhone + static_cast<std::size_t>(state.phase));
}

TiedState AcousticTransducer::state_of(StateId id) const {
  const auto pair = static_cast<Label>(fst::index_of(id) / kStatesPerPhone);
  const Label radix = models_.triphones().radix();
  return {pair / radix, static_cast<Phase>(fst::index_of(id) % kStatesPerPhone), pair % radix};
}

Weight AcousticTransducer::ending(StateId id) const {
  if (id == kBeforeSpeech) return Weight::one();
  const TiedState last = state_of(id);
  const bool ends_speech = last.phase == Phase::kOffset && last.neighbour == kEpsilon;
  return ends_speech ? Weight{models_.leaving_cost(last)} : Weight::zero();
}

void AcousticTransducer::add_moves(StateId id, std::vector<Arc>& arcs) const {
  const auto enter = [&](TiedState next, float cost, Label triphone = kEpsilon) {
    arcs.push_back({models_.distribution_of(next) + 1, triphone, {cost}, id_of(next)});
  };
  if (id == kBeforeSpeech) {
    for (const Label phone : models_.phones()) enter({phone, Phase::kOnset, kEpsilon}, 0);
    return;
  }
  const TiedState state = state_of(id);
  const float leaving = models_.leaving_cost(state);
  enter(state, models_.staying_cost(state));
  if (state.phase == Phase::kOnset) {
    enter({state.phone, Phase::kMiddle, state.neighbour}, leaving);
  } else if (state.phase == Phase::kMiddle) {
    const auto head_for = [&](Label right) {
      enter({state.phone, Phase::kOffset, right}, leaving,
            models_.triphones().label_of({state.neighbour, state.phone, right}));
    };
    head_for(kEpsilon);
    for (const Label right : models_.phones()) head_for(right);
  } else if (state.neighbour != kEpsilon) {
    enter({state.neighbour, Phase::kOnset, state.phone}, leaving);
  }
}

void AcousticTransducer::add_arcs(StateId id, Label observation, std::vector<Arc>& arcs) const {
  const std::size_t first = arcs.size();
  add_moves(id, arcs);
  for (Arc& arc : std::span(arcs).subspan(first)) {
    arc.weight = arc.weight * Weight{models_.observation_cost(arc.input - 1, observation)};
    arc.input = observation;
  }
}

fst::Arcs<Weight> AcousticTransducer::matches(StateId state, fst::Side side, Label observation) {
  if (side == fst::Side::kOutput) return LazyMachine::matches(state, side, observation);
  if (observation == kEpsilon) return {};
  matched_.clear();
  add_arcs(state, observation, matched_);
  return keep(matched_);
}

void AcousticTransducer::expand(StateId state, std::vector<Arc>& arcs) {
  for (Label observation = 1; observation <= models_.last_observation(); ++observation) {
    add_arcs(state, observation, arcs);
  }
}

Transducer AcousticTransducer::emissions() const {
  Transducer result;
  const StateId state = result.add_state();
  result.set_start(state);
  result.set_final(state);
  for (Label observation = 1; observation <= models_.last_observation(); ++observation) {
    for (Label i = 0; i < models_.distribution_count(); ++i) {
      result.add_arc(state,
                     {observation, i + 1, {models_.observation_cost(i, observation)}, state});
    }
  }
  return result;
}

Transducer AcousticTransducer::transitions() const {
  Transducer result;
  fst::Interner<StateId> reached;
  result.set_start(fst::state_at(reached.intern(kBeforeSpeech).id));
  for (std::size_t i = 0; i < reached.size(); ++i) {
    std::vector<Arc> arcs;
    add_moves(reached[i], arcs);
    for (Arc& arc : arcs) arc.next = fst::state_at(reached.intern(arc.next).id);
    const StateId state = result.add_state();
    result.set_arcs(state, std::move(arcs));
    result.set_final(state, ending(reached[i]));
  }
  return result;
}

}  // namespace langdu::recognition
