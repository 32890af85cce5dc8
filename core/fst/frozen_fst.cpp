#include "core/fst/frozen_fst.h"

#include <string>
#include <vector>

#include "core/error.h"
#include "core/image/image.h"

namespace langdu::fst {

template <class W>
FrozenFst<W>::FrozenFst(const Fst<W>& fst) : start_(fst.start()) {
  struct Arrays {
    std::vector<State> states;
    std::vector<Arc<W>> arcs;
  };
  const auto arrays = std::make_shared<Arrays>();
  std::vector<Arc<W>>& all = arrays->arcs;
  all.reserve(fst.arc_count());
  for (const StateId state : fst.states()) {
    const auto first = static_cast<std::uint32_t>(all.size());
    arrays->states.push_back({first, fst.final_weight(state)});
    all.insert(all.end(), fst.arcs(state).begin(), fst.arcs(state).end());
    sort_arcs(std::span(all).subspan(first), Side::kInput);
  }
  arrays->states.push_back({static_cast<std::uint32_t>(all.size()), W::zero()});
  states_ = arrays->states;
  arcs_ = all;
  owner_ = arrays;
}

template <class W>
FrozenFst<W>::FrozenFst(const Image& image, std::string_view name)
    : owner_(std::make_shared<Image>(image)),
      states_(image.array<State>(std::string(name) + ".states")),
      arcs_(image.array<Arc<W>>(std::string(name) + ".arcs")),
      start_(image.value<StateId>(std::string(name) + ".start")) {
  if (states_.empty() || states_.back().first_arc != arcs_.size() ||
      (has_start() && index_of(start_) >= state_count())) {
    throw Error(Fault::kModel, "the machine " + std::string(name) + " in the image is damaged");
  }
}

template <class W>
void FrozenFst<W>::write(ImageWriter& writer, std::string_view name) const {
  writer.add(std::string(name) + ".states", states_);
  writer.add(std::string(name) + ".arcs", arcs_);
  writer.add_value(std::string(name) + ".start", start_);
}

template <class W>
Fst<W> FrozenFst<W>::thaw() const {
  Fst<W> fst;
  fst.add_states(state_count());
  fst.set_start(start_);
  for (const StateId state : states()) {
    fst.set_final(state, final_weight(state));
    fst.set_arcs(state, {arcs(state).begin(), arcs(state).end()});
  }
  return fst;
}

#define LANGDU_INSTANTIATE(W) template class FrozenFst<W>;
LANGDU_FOR_EACH_SEMIRING(LANGDU_INSTANTIATE)
#undef LANGDU_INSTANTIATE

}  // namespace langdu::fst
