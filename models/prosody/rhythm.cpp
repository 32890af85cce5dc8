#include "models/prosody/rhythm.h"

#include <algorithm>
#include <cstddef>

namespace langdu {

void find_cheapest_cuts(std::span<Cut> cuts, std::span<const float> length_costs) {
  cuts.front().best = 0;
  for (std::uint32_t last = 1; last < cuts.size(); ++last) {
    const auto length_from = [&](std::uint32_t first) -> std::size_t {
      return cuts[last].position - cuts[first].position;
    };
    std::uint32_t previous = last - 1;
    float best = cuts[previous].best +
                 length_costs[std::min(length_from(previous), length_costs.size()) - 1];
    for (std::uint32_t first = previous;
         first-- > 0 && length_from(first) <= length_costs.size();) {
      const float cost = cuts[first].best + length_costs[length_from(first) - 1];
      previous = cost < best ? first : previous;
      best = std::min(best, cost);
    }
    cuts[last].best = best + cuts[last].cost;
    cuts[last].previous = previous;
  }
}

}  // namespace langdu
