#include "models/recognition/context_dependency.h"

#include <fmt/core.h>

#include "core/error.h"
#include "models/output/triphones.h"

namespace langdu::recognition {

TriphoneLabels::TriphoneLabels(const fst::SymbolTable& phones) : phones_(phones) {
  if (phones.size() > kMostPhones) {
    throw Error(Fault::kLimit, fmt::format("triphones take fewer than {} phones", kMostPhones));
  }
}

std::string TriphoneLabels::name_of(Label triphone) const {
  const auto name = [&](Label phone) { return phone == kEpsilon ? kSilence : phones_.name(phone); };
  std::string text;
  append_triphone(name(triphone / radix() / radix()), name(triphone / radix() % radix()),
                  name(triphone % radix()), text);
  return text;
}

Arc ContextDependency::arc_of(StateId state, Label right) const {
  const Label left = fst::index_of(state) / labels_.radix();
  const Label centre = fst::index_of(state) % labels_.radix();
  const Label triphone = state == kSilent ? kEpsilon : labels_.label_of({left, centre, right});
  return {triphone, right, Weight::one(), right == kEpsilon ? ended() : state_of(centre, right)};
}

void ContextDependency::expand(StateId state, std::vector<Arc>& arcs) {
  if (state == ended()) return;
  for (Label right = state == kSilent ? 1 : 0; right < labels_.radix(); ++right) {
    arcs.push_back(arc_of(state, right));
  }
}

fst::Arcs<Weight> ContextDependency::matches(StateId state, fst::Side side, Label label) {
  if (state == kSilent || side == fst::Side::kOutput)
    return LazyMachine::matches(state, side, label);
  if (state == ended()) return {};
  const Arc arc = arc_of(state, label % labels_.radix());
  return arc.input == label ? keep({&arc, 1}) : fst::Arcs<Weight>();
}

}  // namespace langdu::recognition
