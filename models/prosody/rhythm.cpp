#include "models/prosody/rhythm.h"

#include <cstddef>

#include "core/branchless.h"

namespace langdu {

void find_cheapest_cuts(std::span<Cut> cuts, std::span<const float> length_costs) {
  cuts.front().best = 0;
  std::uint32_t demanded = 0;
  for (std::uint32_t last = 1; last < cuts.size(); ++last) {
    Cut& cut = cuts[last];
    const auto length_from = [&](std::uint32_t first) -> std::size_t {
      return cut.position - cuts[first].position;
    };
    std::uint32_t previous = last - 1;
    float best =
        cuts[previous].best + length_costs[lesser(length_from(previous), length_costs.size()) - 1];
    for (std::uint32_t first = previous;
         first-- > demanded && length_from(first) <= length_costs.size();) {
      const float cost = cuts[first].best + length_costs[length_from(first) - 1];
      previous = either(cost < best, first, previous);
      best = lesser(cost, best);
    }
    // Costs begin anew, so that those of one stretch cannot change how another's are rounded.
    cut.best = (best + cut.cost) * static_cast<float>(!cut.is_demanded);
    cut.previous = previous;
    demanded = either(cut.is_demanded, last, demanded);
  }
}

}  // namespace langdu
