#include "models/prosody/rhythm.h"

#include <bit>

#include "core/branchless.h"

namespace langdu {

void find_cheapest_cuts(std::span<Cut> cuts, std::span<const float> length_costs) {
  cuts.front().best = 0;
  const float* const costs = length_costs.data();
  const auto longest = static_cast<std::uint32_t>(length_costs.size());
  const Cut* demanded = cuts.data();
  for (Cut& cut : cuts.subspan(1)) {
    const Cut* previous = &cut - 1;
    float best = previous->best + costs[lesser(cut.position - previous->position, longest) - 1];
    for (const Cut* first = previous; first != demanded;) {
      const std::uint32_t length = cut.position - (--first)->position;
      if (length > longest) break;
      const float cost = first->best + costs[length - 1];
      previous = cost < best ? first : previous;
      best = lesser(cost, best);
    }
    // Costs begin anew, so that those of one stretch cannot change how another's are rounded.
    cut.best = std::bit_cast<float>(
        either(cut.is_demanded, 0U, std::bit_cast<std::uint32_t>(best + cut.cost)));
    cut.previous = static_cast<std::uint32_t>(previous - cuts.data());
    demanded = cut.is_demanded ? &cut : demanded;
  }
}

}  // namespace langdu
