#include "models/recognition/cascade.h"

#include <cmath>
#include <deque>
#include <utility>

#include "core/fst/join.h"
#include "core/fst/optimize.h"
#include "core/fst/project.h"
#include "core/fst/prune.h"
#include "core/fst/push.h"
#include "core/fst/remove_epsilons.h"

namespace langdu::recognition {
namespace {

constexpr int kWidenings = 2;

// An acceptor that needs more is better left as it is than determinized.
constexpr std::size_t kGrowthAllowed = 4;

Lattice search_integrated(const Lattice& input, std::span<Machine* const> stages,
                          const fst::Beam& beam) {
  // Rivals in the beam have read as many labels, which may cover different stretches of time. Once
  // the weights are pushed, each has paid for its best way through the whole input.
  const Lattice pushed = fst::push_weights(fst::remove_epsilons(input));
  View observed(pushed);
  std::deque<fst::Join<Weight>> joins;
  Machine* whole = &observed;
  for (Machine* const stage : stages) whole = &joins.emplace_back(*whole, *stage);
  return fst::beam_search(*whole, beam);
}

Lattice search_staged(Lattice lattice, std::span<Machine* const> stages, const fst::Beam& beam) {
  for (std::size_t i = 0; i < stages.size() && lattice.has_start(); ++i) {
    if (i > 0) lattice = outputs_within(std::move(lattice), beam.cost);
    lattice = search_integrated(lattice, stages.subspan(i, 1), beam);
  }
  return lattice;
}

}  // namespace

Lattice search_cascade(const Lattice& input, std::span<Machine* const> stages, Search search) {
  for (int widening = 0;; ++widening) {
    Lattice found = search.order == Order::kStaged ? search_staged(input, stages, search.beam)
                                                   : search_integrated(input, stages, search.beam);
    if (found.has_start() || widening == kWidenings) return found;
    search.beam.cost *= 2;
    if (search.beam.states <= SIZE_MAX / 4) search.beam.states *= 4;
  }
}

Lattice outputs_within(Lattice lattice, double margin) {
  if (std::isfinite(margin)) lattice = fst::prune(std::move(lattice), margin);
  const fst::Limit limit{.states = kGrowthAllowed * (lattice.state_count() + 1)};
  return fst::optimize(fst::project(std::move(lattice), fst::Side::kOutput), limit);
}

}  // namespace langdu::recognition
