#include "core/learning/pair_decoder.h"

#include <algorithm>
#include <limits>

#include "core/branchless.h"

namespace langdu::learning {

PairDecoder::Result PairDecoder::best(const PairModel& model, std::span<const Label> word,
                                      const fst::Beam& beam) {
  beam_ = beam;
  search(model, word, false);
  double least = std::numeric_limits<double>::infinity();
  std::uint32_t last = 0;
  for (std::uint32_t node = first_here_; node < nodes_.size(); ++node) {
    const double cost = nodes_[node].cost + model.grams().end_cost(nodes_[node].state);
    if (cost >= least) continue;
    least = cost;
    last = node;
  }
  output_.clear();
  for (std::uint32_t node = last; node != 0; node = nodes_[node].from) {
    const std::span<const Label> written = labels_of(model.unit(nodes_[node].unit).output);
    output_.insert(output_.end(), written.begin(), written.end());
  }

  return {output_, least};
}

fst::Fst<fst::Tropical> PairDecoder::lattice(const PairModel& model, std::span<const Label> word,
                                             const fst::Beam& beam) {
  beam_ = beam;
  search(model, word, true);
  fst::Fst<fst::Tropical> result;
  result.add_states(nodes_.size());
  result.set_start(result.add_state());
  result.set_final(fst::state_at(0));
  const auto add = [&](const Arrival& arrival, std::uint32_t to) {
    const Chunk& written = model.unit(arrival.unit).output;
    add_unit(result, fst::state_at(to), {written, written},
             arrival.cost - nodes_[arrival.from].cost, fst::state_at(arrival.from));
  };
  for (std::uint32_t node = 1; node < nodes_.size(); ++node) add(nodes_[node], node);
  for (const Detour& detour : detours_) add(detour.arrival, detour.to);
  for (std::uint32_t node = first_here_; node < nodes_.size(); ++node) {
    add_unit(result, result.start(), Unit(), model.grams().end_cost(nodes_[node].state),
             fst::state_at(node));
  }
  return result;
}

void PairDecoder::search(const PairModel& model, std::span<const Label> word, bool keep_detours) {
  nodes_.clear();
  detours_.clear();
  // A failed allocation may have ended the last search half way.
  for (Position& position : ahead_) {
    position.heap.clear();
    position.bound = fst::kInfinity;
  }
  insertions_ = model.reading({});
  if (taken_.size() <= model.units().size()) taken_.resize(model.units().size() + 1);
  ahead_[0].heap.push_back({0, model.grams().start(), 0, ngram::kBoundary});
  ahead_[0].bound = static_cast<float>(beam_.cost);
  for (std::size_t position = 0; position <= word.size(); ++position) {
    settle(model, word.first(word.size() - position), keep_detours);
    ahead_[0].heap.clear();
    ahead_[0].bound = fst::kInfinity;
    if (position < word.size()) std::rotate(ahead_.begin(), ahead_.begin() + 1, ahead_.end());
  }
}

void PairDecoder::settle(const PairModel& model, std::span<const Label> rest, bool keep_detours) {
  std::array<Choice, kLongestChunk + 1> choices{};
  std::size_t count = 0;
  for (std::size_t length = 0; length <= std::min(model.longest_input(), rest.size()); ++length) {
    const PairModel::LabelRange units =
        length == 0 ? insertions_ : model.reading(rest.last(length));
    if (units.begin < units.end) choices[count++] = {units, &ahead_[length]};
  }
  first_here_ = static_cast<std::uint32_t>(nodes_.size());
  std::vector<Arrival>& heap = ahead_[0].heap;
  reach(model.grams(), ahead_[0]);
  passages_.fill({});
  while (!heap.empty() && heap.front().cost <= ahead_[0].bound) {
    std::pop_heap(heap.begin(), heap.end());
    const Arrival arrival = heap.back();
    heap.pop_back();
    std::uint32_t node = first_here_;
    while (node < nodes_.size() && nodes_[node].state != arrival.state) ++node;
    if (node < nodes_.size()) {
      if (keep_detours) detours_.push_back({arrival, node});
      continue;
    }
    if (nodes_.size() - first_here_ >= beam_.states) return;
    nodes_.push_back(arrival);
    extend(model.grams(), std::span(choices).first(count));
  }
}

// Makes a heap of the arrivals that are still in the beam, and starts to load the transitions of
// their states and first back-offs, so that the cache misses overlap.
void PairDecoder::reach(const ngram::Model& grams, Position& position) {
  std::erase_if(position.heap, [&](const Arrival& each) { return each.cost > position.bound; });
  for (const Arrival& arrival : position.heap) {
    __builtin_prefetch(grams.transitions(arrival.state).data());
    grams.prefetch(grams.backoff(arrival.state).next);
  }
  std::make_heap(position.heap.begin(), position.heap.end());
  for (const Arrival& arrival : position.heap) {
    __builtin_prefetch(grams.transitions(grams.backoff(arrival.state).next).data());
  }
}

// From the newest node. One walk down the back-offs serves all the units, and as it only adds cost
// it can stop at the beam's edge.
[[gnu::flatten]] void PairDecoder::extend(const ngram::Model& grams,
                                          std::span<const Choice> choices) {
  fst::StateId state = nodes_.back().state;
  ++extension_;
  for (float spent = nodes_.back().cost;;) {
    const ngram::Model::Step backoff = grams.backoff(state);
    grams.prefetch(backoff.next);
    bool is_in_beam = false;
    for (const Choice& choice : choices) {
      if (spent > choice.target->bound) continue;
      is_in_beam = true;
      take(grams, grams.transitions(state), choice, spent);
    }
    if (!is_in_beam || state == ngram::Model::kEmptyHistory) return;
    spent += backoff.cost;
    state = backoff.next;
    if (backoff_ == Backoff::kShared && !is_first_through(state, spent)) return;
  }
}

bool PairDecoder::is_first_through(fst::StateId history, float spent) {
  Passage& passage = passages_[fst::index_of(history) % passages_.size()];
  if (passage.history == history && passage.spent <= spent) return false;
  passage = {history, spent};
  return true;
}

[[gnu::always_inline]] inline void PairDecoder::take(
    const ngram::Model& grams, std::span<const ngram::Model::Transition> transitions,
    const Choice& choice, float spent) {
  if (transitions.empty()) return;
  const auto [begin, end] = choice.units;
  const auto is_before = [first = begin](const auto& other) { return other.label < first; };
  if (any_holds(is_before(transitions.back()), transitions.front().label >= end)) return;
  Position& target = *choice.target;
  const auto from = static_cast<std::uint32_t>(nodes_.size() - 1);
  const std::uint64_t extension = extension_;
  for (const auto& each : transitions.subspan(count_leading(transitions, is_before))) {
    if (each.label >= end) return;
    const float cost = spent + each.step.cost;
    const bool is_new = std::exchange(taken_[each.label], extension) != extension;
    if (!all_hold(is_new, cost <= target.bound)) continue;
    grams.prefetch(each.step.next);
    target.bound = lesser(target.bound, cost + static_cast<float>(beam_.cost));
    target.heap.emplace_back() = {cost, each.step.next, from, each.label};
    if (&target == ahead_.data()) std::push_heap(target.heap.begin(), target.heap.end());
  }
}

void add_unit(fst::Fst<fst::Tropical>& machine, fst::StateId from, const Unit& unit, float cost,
              fst::StateId to) {
  const std::size_t length =
      std::max({labels_of(unit.input).size(), labels_of(unit.output).size(), std::size_t{1}});
  for (std::size_t i = 0; i < length; ++i) {
    const fst::StateId next = i + 1 == length ? to : machine.add_state();
    machine.add_arc(from, {unit.input[i], unit.output[i], {i == 0 ? cost : 0}, next});
    from = next;
  }
}

}  // namespace langdu::learning
