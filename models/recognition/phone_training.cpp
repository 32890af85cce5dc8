#include "models/recognition/phone_training.h"

#include <algorithm>
#include <vector>

#include "models/recognition/phone_models.h"

namespace langdu::recognition {
namespace {

// For each frame, the place of its state among those of the recording.
using Alignment = std::vector<std::size_t>;

std::vector<TiedState> states_for(const Labels& phones) {
  std::vector<TiedState> states;
  for (std::size_t i = 0; i < phones.size(); ++i) {
    states.push_back({phones[i], Phase::kOnset, i > 0 ? phones[i - 1] : kEpsilon});
    states.push_back({phones[i], Phase::kMiddle});
    states.push_back({phones[i], Phase::kOffset, i + 1 < phones.size() ? phones[i + 1] : kEpsilon});
  }
  return states;
}

Alignment even_alignment(std::size_t states, std::size_t frames) {
  Alignment alignment(frames);
  for (std::size_t frame = 0; frame < frames; ++frame) alignment[frame] = frame * states / frames;
  return alignment;
}

Alignment best_alignment(const std::vector<TiedState>& states, const Labels& frames,
                         const PhoneModels& models) {
  std::vector<float> costs(states.size(), fst::kInfinity);
  std::vector<bool> entered(frames.size() * states.size());
  costs[0] = 0;
  for (std::size_t frame = 1; frame < frames.size(); ++frame) {
    for (std::size_t i = std::min(frame + 1, states.size()); i-- > 0;) {
      const float staying = costs[i] + models.staying_cost(states[i]);
      const float entering =
          i == 0 ? fst::kInfinity : costs[i - 1] + models.leaving_cost(states[i - 1]);
      entered[frame * states.size() + i] = entering < staying;
      costs[i] = std::min(staying, entering) + models.observation_cost(states[i], frames[frame]);
    }
  }
  Alignment alignment(frames.size());
  std::size_t state = states.size() - 1;
  for (std::size_t frame = frames.size(); frame-- > 0;) {
    alignment[frame] = state;
    if (entered[frame * states.size() + state]) --state;
  }
  return alignment;
}

void count_frames(const std::vector<TiedState>& states, const Labels& frames,
                  const Alignment& alignment, bool uses_context, PhoneStatistics& statistics) {
  std::size_t frame = 0;
  for (std::size_t i = 0; i < states.size(); ++i) {
    TiedState state = states[i];
    if (!uses_context) state.neighbour = kAnyNeighbour;
    PhoneStatistics::Tally& tally = statistics.tallies[state];
    ++tally.visits;
    while (frame < frames.size() && alignment[frame] == i) ++tally.observations[frames[frame++]];
  }
}

}  // namespace

PhoneStatistics train_phone_models(std::span<const Recording> recordings,
                                   const fst::SymbolTable& phones, const PhoneTraining& training,
                                   const Progress& progress) {
  PhoneStatistics statistics{phones, {}};
  for (std::size_t pass = 0; pass < training.passes; ++pass) {
    const PhoneModels models(statistics, phones);
    const bool uses_context = training.uses_context && pass + 2 >= training.passes;
    statistics.tallies.clear();
    for (std::size_t i = 0; i < recordings.size(); ++i) {
      progress.report("aligning", pass * recordings.size() + i,
                      training.passes * recordings.size());
      const std::vector<TiedState> states = states_for(recordings[i].phones);
      const Labels& frames = recordings[i].observations;
      const Alignment alignment = pass == 0 ? even_alignment(states.size(), frames.size())
                                            : best_alignment(states, frames, models);
      count_frames(states, frames, alignment, uses_context, statistics);
    }
  }
  return statistics;
}

}  // namespace langdu::recognition
