#include "core/ngram/model.h"

#include <algorithm>
#include <string>
#include <vector>

#include "core/image/image.h"

namespace langdu::ngram {

Model::Model(const Table& table) {
  struct Arrays {
    std::vector<State> states;
    std::vector<Transition> transitions;
  };
  const auto arrays = std::make_shared<Arrays>();
  const std::vector<std::uint32_t> bounds = extension_bounds(table);

  std::vector<StateId> state_of(table.size(), fst::kNoState);
  for (std::size_t i = 0; i < table.size(); ++i) {
    if (i > 0) arrays->transitions.push_back({table[i].label, {kEmptyHistory, table[i].cost}});
    if (i > 0 && bounds[i] == bounds[i + 1]) continue;
    state_of[i] = fst::state_at(arrays->states.size());
    const float backoff_cost = i == 0 ? table[i].cost : table[i].backoff_cost;
    arrays->states.push_back({bounds[i] - 1, {kEmptyHistory, backoff_cost}});
  }
  arrays->states.push_back({bounds.back() - 1, {kEmptyHistory, 0}});
  owner_ = arrays;
  states_ = arrays->states;
  transitions_ = arrays->transitions;

  // These are Aho and Corasick's failure links: each needs only those of shorter n-grams.
  for (std::size_t i = 1; i < table.size(); ++i) {
    const Gram& gram = table[i];
    const StateId shorter = gram.history == 0
                                ? kEmptyHistory
                                : step(backoff(state_of[gram.history]).next, gram.label).next;
    const bool is_state = state_of[i] != fst::kNoState;
    if (is_state) arrays->states[fst::index_of(state_of[i])].backoff.next = shorter;
    arrays->transitions[i - 1].step.next = is_state ? state_of[i] : shorter;
  }
  start_ = step(kEmptyHistory, kBoundary).next;
}

Model::Model(const Image& image, std::string_view name)
    : owner_(std::make_shared<Image>(image)),
      states_(image.array<State>(std::string(name) + "/states")),
      transitions_(image.array<Transition>(std::string(name) + "/transitions")),
      start_(image.value<StateId>(std::string(name) + "/start")) {}

void Model::write(ImageWriter& writer, std::string_view name) const {
  writer.add(std::string(name) + "/states", states_);
  writer.add(std::string(name) + "/transitions", transitions_);
  writer.add_value(std::string(name) + "/start", start_);
}

Model::Step Model::step(StateId state, Label label) const {
  for (float spent = 0;;) {
    const std::span<const Transition> all = transitions(state);
    const auto found = std::partition_point(
        all.begin(), all.end(), [=](const Transition& each) { return each.label < label; });
    if (found != all.end() && found->label == label) {
      return {found->step.next, spent + found->step.cost};
    }
    const Step back = backoff(state);
    spent += back.cost;
    if (state == kEmptyHistory) return {state, spent};
    state = back.next;
  }
}

double Model::cost(std::span<const Label> sentence) const {
  double total = 0;
  StateId state = start_;
  for (const Label label : sentence) {
    const Step taken = step(state, label);
    total += taken.cost;
    state = taken.next;
  }
  return total + end_cost(state);
}

}  // namespace langdu::ngram
