#include "core/fst/optimize.h"

#include <algorithm>
#include <utility>

#include "core/error.h"
#include "core/fst/determinize.h"
#include "core/fst/encode.h"
#include "core/fst/minimize.h"
#include "core/fst/properties.h"
#include "core/fst/remove_epsilons.h"

namespace langdu::fst {
namespace {

/// For a determinization that may never end, and is only worth a try.
Limit modest_limit(const Limit& limit, std::size_t states, std::size_t arcs) {
  constexpr std::size_t kGrowth = 16;
  constexpr std::size_t kSlack = 1000;
  return {std::min(limit.states, kGrowth * states + kSlack),
          std::min(limit.arcs, kGrowth * (arcs + kSlack))};
}

}  // namespace

template <class W>
Fst<W> optimize(Fst<W> fst, const Limit& limit) {
  using Weights = typename Encoder<W>::Weights;
  fst = remove_epsilons(std::move(fst), limit);
  const bool may_not_end = (!kIdempotent<W> || is_weighted(fst)) && !is_acyclic(fst);
  // Hiding the weights does not help where parallel paths add up: their count is a weight too.
  const bool hides_weights = may_not_end && kIdempotent<W>;
  const Limit bound = may_not_end && !hides_weights
                          ? modest_limit(limit, fst.state_count(), fst.arc_count())
                          : limit;
  Encoder<W> encoder(hides_weights ? Weights::kJoinLabels : Weights::kStayOnArcs);
  try {
    fst = encoder.decode(minimize(determinize(encoder.encode(fst), bound)));
  } catch (const Error& error) {
    if (error.fault() != Fault::kLimit) throw;
  }
  fst.sort_arcs(Side::kInput);
  return fst;
}

#define LANGDU_INSTANTIATE(W) template Fst<W> optimize(Fst<W>, const Limit&);
LANGDU_FOR_EACH_SEMIRING(LANGDU_INSTANTIATE)
#undef LANGDU_INSTANTIATE

}  // namespace langdu::fst
