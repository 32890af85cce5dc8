#include "core/fst/complement.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "core/error.h"
#include "core/fst/determinize.h"
#include "core/fst/join.h"
#include "core/fst/minimize.h"
#include "core/fst/properties.h"
#include "core/fst/remove_weights.h"
#include "core/fst/trim.h"

namespace langdu::fst {
namespace {

/// Gives a deterministic acceptor an arc for every label, and exchanges final and other states.
Fst<Tropical> complete_and_flip(Fst<Tropical> fst, Labels alphabet, const Limit& limit) {
  std::sort(alphabet.begin(), alphabet.end());
  alphabet.erase(std::unique(alphabet.begin(), alphabet.end()), alphabet.end());
  std::erase(alphabet, kEpsilon);
  fst.sort_arcs(Side::kInput);
  const StateId sink = fst.add_state();
  if (!fst.has_start()) fst.set_start(sink);
  limit.check("complementation", fst.state_count(), fst.state_count() * alphabet.size());
  for (const StateId state : fst.states()) {
    std::vector<Arc<Tropical>> arcs;
    arcs.reserve(alphabet.size());
    for (const Label label : alphabet) {
      const Arcs<Tropical> found = arcs_labelled(fst.arcs(state), Side::kInput, label);
      arcs.push_back({label, label, Tropical::one(), found.empty() ? sink : found.front().next});
    }
    fst.set_arcs(state, std::move(arcs));
    fst.set_final(state, fst.is_final(state) ? Tropical::zero() : Tropical::one());
  }
  return trim(std::move(fst));
}

}  // namespace

template <class W>
Fst<W> complement(const Fst<W>& fst, std::span<const Label> alphabet, const Limit& limit) {
  if (!is_acceptor(fst)) {
    throw Error(Fault::kArgument, "only an acceptor has a complement; project a transducer first");
  }
  return convert<W>(
      complete_and_flip(minimize(determinize(remove_weights(convert<Tropical>(fst)), limit)),
                        {alphabet.begin(), alphabet.end()}, limit));
}

template <class W>
Fst<W> difference(const Fst<W>& fst, const Fst<W>& unwanted, const Limit& limit) {
  return compose(fst, complement(unwanted, alphabet_of(fst, Side::kOutput), limit), limit);
}

#define LANGDU_INSTANTIATE(W)                                                      \
  template Fst<W> complement(const Fst<W>&, std::span<const Label>, const Limit&); \
  template Fst<W> difference(const Fst<W>&, const Fst<W>&, const Limit&);
LANGDU_FOR_EACH_SEMIRING(LANGDU_INSTANTIATE)
#undef LANGDU_INSTANTIATE

}  // namespace langdu::fst
