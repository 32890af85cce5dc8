#include "core/fst/join.h"

#include <utility>

#include "core/error.h"
#include "core/fst/project.h"
#include "core/fst/properties.h"
#include "core/fst/rational.h"
#include "core/fst/trim.h"

namespace langdu::fst {

template <class W>
StateId Join<W>::start() {
  if (left_.start() == kNoState || right_.start() == kNoState) return kNoState;
  return state_of({left_.start(), right_.start(), Filter::kEitherMayMove});
}

template <class W>
W Join<W>::final_weight(StateId state) {
  const Pair pair = pairs_[index_of(state)];
  const W left = left_.final_weight(pair.left);
  return left == W::zero() ? left : left * right_.final_weight(pair.right);
}

template <class W>
void Join<W>::expand(StateId state, std::vector<Arc<W>>& arcs) {
  // Listing this few arcs is cheaper than the sorting that searching them might take.
  constexpr std::size_t kFewArcs = 8;
  const Pair pair = pairs_[index_of(state)];
  const std::size_t left_count = left_.fan_out(pair.left);
  const bool left_leads = left_count <= kFewArcs || left_count <= right_.fan_out(pair.right);
  const std::size_t silent_count = left_leads ? follow_left(pair, arcs) : follow_right(pair, arcs);

  // If all that the left machine can do is move alone, it would wait for ever.
  if (silent_count == left_count && left_.final_weight(pair.left) == W::zero()) return;
  const Filter filter = silent_count == 0 ? Filter::kEitherMayMove : Filter::kLeftMustWait;
  for (const Arc<W>& arc : right_.matches(pair.right, Side::kInput, kEpsilon)) {
    arcs.push_back({kEpsilon, arc.output, arc.weight, state_of({pair.left, arc.next, filter})});
  }
}

template <class W>
std::size_t Join<W>::follow_left(const Pair& pair, std::vector<Arc<W>>& arcs) {
  std::size_t silent_count = 0;
  for (const Arc<W>& left : left_.arcs(pair.left)) {
    if (left.output == kEpsilon) {
      ++silent_count;
      move_left(pair, left, arcs);
      continue;
    }
    for (const Arc<W>& right : right_.matches(pair.right, Side::kInput, left.output)) {
      move_both(left, right, arcs);
    }
    limit_.check(kOperation, 0, arcs.size());
  }
  return silent_count;
}

template <class W>
std::size_t Join<W>::follow_right(const Pair& pair, std::vector<Arc<W>>& arcs) {
  const Arcs<W> silent = left_.matches(pair.left, Side::kOutput, kEpsilon);
  for (const Arc<W>& left : silent) move_left(pair, left, arcs);
  for (const Arc<W>& right : right_.arcs(pair.right)) {
    if (right.input == kEpsilon) continue;
    for (const Arc<W>& left : left_.matches(pair.left, Side::kOutput, right.input)) {
      move_both(left, right, arcs);
    }
    limit_.check(kOperation, 0, arcs.size());
  }
  return silent.size();
}

template <class W>
void Join<W>::move_left(const Pair& pair, const Arc<W>& left, std::vector<Arc<W>>& arcs) {
  if (pair.filter == Filter::kLeftMustWait) return;
  const StateId next = state_of({left.next, pair.right, Filter::kEitherMayMove});
  arcs.push_back({left.input, kEpsilon, left.weight, next});
}

template <class W>
void Join<W>::move_both(const Arc<W>& left, const Arc<W>& right, std::vector<Arc<W>>& arcs) {
  const StateId next = state_of({left.next, right.next, Filter::kEitherMayMove});
  arcs.push_back({left.input, right.output, left.weight * right.weight, next});
}

template <class W>
Fst<W> Join<W>::expand_all() {
  Fst<W> result;
  result.set_start(start());
  std::vector<Arc<W>> arcs;
  std::size_t arc_count = 0;
  while (result.state_count() < pairs_.size()) {
    const StateId state = result.add_state();
    arcs.clear();
    expand(state, arcs);
    limit_.check(kOperation, pairs_.size(), arc_count += arcs.size());
    result.set_arcs(state, arcs);
    result.set_final(state, final_weight(state));
  }
  return result;
}

template <class W>
Fst<W> compose(const Fst<W>& left, const Fst<W>& right, const Limit& limit) {
  View<W> left_view(left);
  View<W> right_view(right);
  Fst<W> whole = Join<W>(left_view, right_view, limit).expand_all();
  return trim(std::move(whole));
}

template <class W>
Fst<W> intersect(const Fst<W>& left, const Fst<W>& right, const Limit& limit) {
  if (!is_acceptor(left) || !is_acceptor(right)) {
    throw Error(Fault::kArgument, "only acceptors can be intersected; project a transducer first");
  }
  return compose(left, right, limit);
}

template <class W>
Fst<W> transduce(std::span<const Label> input, Machine<W>& transducer, const Limit& limit) {
  const Fst<W> string = acceptor<W>(input);
  View<W> view(string);
  return project(trim(Join<W>(view, transducer, limit).expand_all()), Side::kOutput);
}

template <class W>
Fst<W> transduce(std::span<const Label> input, const Fst<W>& transducer, const Limit& limit) {
  View<W> view(transducer);
  return transduce(input, view, limit);
}

#define LANGDU_INSTANTIATE(W)                                                   \
  template class Join<W>;                                                       \
  template Fst<W> compose(const Fst<W>&, const Fst<W>&, const Limit&);          \
  template Fst<W> intersect(const Fst<W>&, const Fst<W>&, const Limit&);        \
  template Fst<W> transduce(std::span<const Label>, Machine<W>&, const Limit&); \
  template Fst<W> transduce(std::span<const Label>, const Fst<W>&, const Limit&);
LANGDU_FOR_EACH_SEMIRING(LANGDU_INSTANTIATE)
#undef LANGDU_INSTANTIATE

}  // namespace langdu::fst
