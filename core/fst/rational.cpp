#include "core/fst/rational.h"

#include <algorithm>
#include <utility>

#include "core/fst/properties.h"

namespace langdu::fst {
namespace {

template <class W>
void add_epsilon(Fst<W>& fst, StateId from, StateId to, W weight = W::one()) {
  if (to != kNoState) fst.add_arc(from, {kEpsilon, kEpsilon, weight, to});
}

/// Gives the machine a start state that no arc leads to, where a change touches each path once.
template <class W>
StateId isolate_start(Fst<W>& fst) {
  const StateId old = fst.start();
  if (fst.has_start() && !returns_to_start(fst)) return old;
  fst.set_start(fst.add_state());
  if (old != kNoState) {
    fst.set_final(fst.start(), fst.final_weight(old));
    fst.set_arcs(fst.start(), {fst.arcs(old).begin(), fst.arcs(old).end()});
  }
  return fst.start();
}

}  // namespace

template <class W>
Fst<W> singleton(std::span<const Label> input, std::span<const Label> output, W weight) {
  Fst<W> fst;
  StateId state = fst.add_state();
  fst.set_start(state);
  for (std::size_t i = 0; i < std::max(input.size(), output.size()); ++i) {
    const StateId next = fst.add_state();
    fst.add_arc(state, {i < input.size() ? input[i] : kEpsilon,
                        i < output.size() ? output[i] : kEpsilon, W::one(), next});
    state = next;
  }
  fst.set_final(state, weight);
  return fst;
}

template <class W>
Fst<W> any_of(std::span<const Label> labels) {
  Fst<W> fst;
  fst.set_start(fst.add_state());
  const StateId end = fst.add_state();
  fst.set_final(end);
  for (const Label label : labels) fst.add_arc(fst.start(), {label, label, W::one(), end});
  return fst;
}

template <class W>
Fst<W> universal(std::span<const Label> alphabet) {
  Fst<W> fst = acceptor<W>({});
  for (const Label label : alphabet)
    fst.add_arc(fst.start(), {label, label, W::one(), fst.start()});
  return fst;
}

template <class W>
Fst<W> scale(Fst<W> fst, W weight) {
  if (weight == W::one()) return fst;
  const StateId start = isolate_start(fst);
  fst.set_final(start, weight * fst.final_weight(start));
  for (Arc<W>& arc : fst.edit_arcs(start)) arc.weight = weight * arc.weight;
  return fst;
}

template <class W>
Fst<W> sum(Fst<W> first, const Fst<W>& second) {
  const StateId start = isolate_start(first);
  add_epsilon(first, start, first.append(second));
  return first;
}

template <class W>
Fst<W> sum(const Fsts<W>& terms) {
  Fst<W> fst;
  fst.set_start(fst.add_state());
  for (const Fst<W>& term : terms) add_epsilon(fst, fst.start(), fst.append(term));
  return fst;
}

template <class W>
Fst<W> concatenate(Fst<W> first, const Fst<W>& second) {
  const StateRange first_states = first.states();
  const StateId middle = first.append(second);
  for (const StateId state : first_states) {
    if (!first.is_final(state)) continue;
    add_epsilon(first, state, middle, first.final_weight(state));
    first.set_final(state, W::zero());
  }
  return first;
}

template <class W>
Fst<W> power(const Fst<W>& fst, std::size_t count) {
  if (count == 0) return acceptor<W>({});
  if (count == 1) return fst;
  const Fst<W> half = power(fst, count / 2);
  Fst<W> result = concatenate(half, half);
  if (count % 2 == 0) return result;
  return concatenate(std::move(result), fst);
}

template <class W>
Fst<W> closure(Fst<W> fst) {
  const StateRange old_states = fst.states();
  const StateId hub = fst.add_state();
  add_epsilon(fst, hub, fst.start());
  for (const StateId state : old_states) {
    if (!fst.is_final(state)) continue;
    add_epsilon(fst, state, hub, fst.final_weight(state));
    fst.set_final(state, W::zero());
  }
  fst.set_start(hub);
  fst.set_final(hub);
  return fst;
}

template <class W>
Fst<W> positive_closure(Fst<W> fst) {
  for (const StateId state : fst.states()) {
    if (fst.is_final(state)) add_epsilon(fst, state, fst.start(), fst.final_weight(state));
  }
  return fst;
}

template <class W>
Fst<W> zero_or_one(Fst<W> fst) {
  const StateId start = isolate_start(fst);
  fst.set_final(start, fst.final_weight(start) + W::one());
  return fst;
}

#define LANGDU_INSTANTIATE(W)                                                   \
  template Fst<W> singleton(std::span<const Label>, std::span<const Label>, W); \
  template Fst<W> any_of(std::span<const Label>);                               \
  template Fst<W> universal(std::span<const Label>);                            \
  template Fst<W> scale(Fst<W>, W);                                             \
  template Fst<W> sum(Fst<W>, const Fst<W>&);                                   \
  template Fst<W> sum(const Fsts<W>&);                                          \
  template Fst<W> concatenate(Fst<W>, const Fst<W>&);                           \
  template Fst<W> power(const Fst<W>&, std::size_t);                            \
  template Fst<W> closure(Fst<W>);                                              \
  template Fst<W> positive_closure(Fst<W>);                                     \
  template Fst<W> zero_or_one(Fst<W>);
LANGDU_FOR_EACH_SEMIRING(LANGDU_INSTANTIATE)
#undef LANGDU_INSTANTIATE

}  // namespace langdu::fst
