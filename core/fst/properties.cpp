#include "core/fst/properties.h"

#include <algorithm>
#include <vector>

#include "core/fst/graph.h"
#include "core/fst/interner.h"

namespace langdu::fst {
namespace {

template <class W, class Test>
bool any_arc(const Fst<W>& fst, Test test) {
  for (const StateId state : fst.states()) {
    for (const Arc<W>& arc : fst.arcs(state)) {
      if (test(arc)) return true;
    }
  }
  return false;
}

}  // namespace

template <class W>
bool is_acceptor(const Fst<W>& fst) {
  return !any_arc(fst, [](const Arc<W>& arc) { return arc.input != arc.output; });
}

template <class W>
bool is_weighted(const Fst<W>& fst) {
  for (const StateId state : fst.states()) {
    if (fst.is_final(state) && fst.final_weight(state) != W::one()) return true;
  }
  return any_arc(fst, [](const Arc<W>& arc) { return arc.weight != W::one(); });
}

template <class W>
bool has_epsilons(const Fst<W>& fst) {
  return any_arc(fst, [](const Arc<W>& arc) { return arc.is_epsilon(); });
}

template <class W>
bool is_deterministic(const Fst<W>& fst) {
  Labels labels;
  for (const StateId state : fst.states()) {
    labels.assign(1, kEpsilon);
    for (const Arc<W>& arc : fst.arcs(state)) labels.push_back(arc.input);
    std::sort(labels.begin(), labels.end());
    if (std::adjacent_find(labels.begin(), labels.end()) != labels.end()) return false;
  }
  return true;
}

template <class W>
bool is_acyclic(const Fst<W>& fst) {
  return !find_components(Graph(fst, Direction::kForward)).has_cycle;
}

template <class W>
bool returns_to_start(const Fst<W>& fst) {
  return any_arc(fst, [&](const Arc<W>& arc) { return arc.next == fst.start(); });
}

template <class W>
PerState<bool> reachable_states(const Fst<W>& fst) {
  PerState<bool> reached(fst.state_count(), false);
  if (!fst.has_start()) return reached;
  reached[fst.start()] = true;
  std::vector<StateId> found = {fst.start()};
  for (std::size_t i = 0; i < found.size(); ++i) {
    for (const Arc<W>& arc : fst.arcs(found[i])) {
      if (reached[arc.next] || arc.weight == W::zero()) continue;
      reached[arc.next] = true;
      found.push_back(arc.next);
    }
  }
  return reached;
}

template <class W>
Labels alphabet_of(const Fst<W>& fst, Side side) {
  Interner<Label> seen;
  seen.intern(kEpsilon);
  Labels labels;
  for (const StateId state : fst.states()) {
    for (const Arc<W>& arc : fst.arcs(state)) {
      if (seen.intern(arc.label(side)).is_new) labels.push_back(arc.label(side));
    }
  }
  std::sort(labels.begin(), labels.end());
  return labels;
}

#define LANGDU_INSTANTIATE(W)                              \
  template bool is_acceptor(const Fst<W>&);                \
  template bool is_weighted(const Fst<W>&);                \
  template bool has_epsilons(const Fst<W>&);               \
  template bool is_deterministic(const Fst<W>&);           \
  template bool is_acyclic(const Fst<W>&);                 \
  template bool returns_to_start(const Fst<W>&);           \
  template PerState<bool> reachable_states(const Fst<W>&); \
  template Labels alphabet_of(const Fst<W>&, Side);
LANGDU_FOR_EACH_SEMIRING(LANGDU_INSTANTIATE)
#undef LANGDU_INSTANTIATE

}  // namespace langdu::fst
