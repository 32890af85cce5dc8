#include "core/fst/minimize.h"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <tuple>
#include <utility>
#include <vector>

#include "core/error.h"
#include "core/fst/graph.h"
#include "core/fst/interner.h"
#include "core/fst/partition.h"
#include "core/fst/trim.h"

namespace langdu::fst {
namespace {

std::uint64_t label_pair(const Arc<Tropical>& arc) {
  return std::uint64_t{arc.input} << 32 | arc.output;
}

void require_distinct_pairs(const Fst<Tropical>& fst) {
  std::vector<std::uint64_t> pairs;
  for (const StateId state : fst.states()) {
    pairs.clear();
    for (const Arc<Tropical>& arc : fst.arcs(state)) pairs.push_back(label_pair(arc));
    if (!std::is_sorted(pairs.begin(), pairs.end())) std::sort(pairs.begin(), pairs.end());
    if (std::adjacent_find(pairs.begin(), pairs.end()) != pairs.end()) {
      throw Error(Fault::kArgument,
                  "cannot minimize a machine with two arcs of the same labels from one state; "
                  "determinize or optimize it");
    }
  }
}

/// The cost from each state along its shortest and then alphabetically first way to end. States
/// that are equivalent but for a constant differ by it here, and unlike the shortest distance this
/// exists whatever the cycles weigh (Eisner 2003).
PerState<double> potentials_of(const Fst<Tropical>& fst, const Graph& backward) {
  constexpr std::uint32_t kUnseen = 0xFFFFFFFF;
  PerState<double> potentials(fst.state_count());
  PerState<std::uint32_t> lengths(fst.state_count(), kUnseen);
  PerState<std::uint64_t> first_pairs(fst.state_count());
  std::vector<StateId> queue;
  for (const StateId state : fst.states()) {
    if (!fst.is_final(state)) continue;
    lengths[state] = 0;
    potentials[state] = fst.final_weight(state).cost();
    queue.push_back(state);
  }
  for (std::size_t i = 0; i < queue.size(); ++i) {
    const StateId state = queue[i];
    for (const Graph::Edge& edge : backward.edges(state)) {
      if (lengths[edge.to] <= lengths[state]) continue;
      const std::uint64_t pair = label_pair(fst.arcs(edge.to)[edge.arc]);
      if (lengths[edge.to] == kUnseen) {
        queue.push_back(edge.to);
      } else if (first_pairs[edge.to] < pair) {
        continue;
      }
      lengths[edge.to] = lengths[state] + 1;
      first_pairs[edge.to] = pair;
      potentials[edge.to] = edge.cost + potentials[state];
    }
  }
  return potentials;
}

struct ArcKind {
  Label input;
  Label output;
  std::uint32_t cost_bits;

  float cost() const { return std::bit_cast<float>(cost_bits); }
};

/// Groups the edges of `backward` by their labels and by their cost less the fall in potential.
Partition group_arcs(const Fst<Tropical>& fst, const Graph& backward,
                     const PerState<double>& potentials) {
  Interner<ArcKind> kinds;
  std::vector<std::uint32_t> groups;
  groups.reserve(backward.edges().size());
  for (const StateId state : fst.states()) {
    for (const Graph::Edge& edge : backward.edges(state)) {
      const Arc<Tropical>& arc = fst.arcs(edge.to)[edge.arc];
      const auto cost = static_cast<float>(edge.cost + potentials[state] - potentials[edge.to]);
      groups.push_back(
          kinds.intern({arc.input, arc.output, std::bit_cast<std::uint32_t>(cost)}).id);
    }
  }
  // Neighbours in order are merged, because rounding would part costs on either side of a step.
  std::vector<std::tuple<Label, Label, float, std::uint32_t>> order;
  for (std::uint32_t i = 0; i < kinds.size(); ++i) {
    order.emplace_back(kinds[i].input, kinds[i].output, kinds[i].cost(), i);
  }
  std::sort(order.begin(), order.end());
  std::vector<std::uint32_t> group_of_kind(kinds.size());
  std::uint32_t count = 0;
  ArcKind first{};
  for (const auto& [input, output, cost, kind] : order) {
    if (count == 0 || input != first.input || output != first.output ||
        cost - first.cost() > kCostTolerance) {
      first = kinds[kind];
      ++count;
    }
    group_of_kind[kind] = count - 1;
  }
  for (std::uint32_t& group : groups) group = group_of_kind[group];
  return {std::move(groups), count};
}

/// Groups of arcs split the blocks of states that they leave, and blocks split the groups that
/// enter them, until neither changes (Valmari 2012).
Partition equivalent_states(const Fst<Tropical>& fst, const Graph& backward, Partition groups) {
  Partition blocks(std::vector<std::uint32_t>(fst.state_count(), 0), 1);
  for (const StateId state : fst.states()) {
    if (fst.is_final(state)) blocks.mark(index_of(state));
  }
  blocks.split();
  const std::span<const Graph::Edge> edges = backward.edges();
  for (std::size_t group = 0, block = 1; group < groups.block_count(); ++group) {
    for (const std::uint32_t edge : groups.members(group)) blocks.mark(index_of(edges[edge].to));
    blocks.split();
    for (; block < blocks.block_count(); ++block) {
      for (const std::uint32_t state : blocks.members(block)) {
        for (const Graph::Edge& edge : backward.edges(state_at(state))) {
          groups.mark(static_cast<std::uint32_t>(&edge - edges.data()));
        }
      }
      groups.split();
    }
  }
  return blocks;
}

/// Keeps the member of each block with the least potential, so that an arc into another member only
/// gains cost.
Fst<Tropical> merge_blocks(Fst<Tropical> fst, const Partition& blocks,
                           const PerState<double>& potentials) {
  std::vector<StateId> state_of_block(blocks.block_count(), kNoState);
  PerState<StateId> merged;
  PerState<StateId> kept;
  for (const StateId state : fst.states()) {
    StateId& target = state_of_block[blocks.block_of(index_of(state))];
    if (target == kNoState) {
      target = state_at(kept.size());
      kept.push_back(state);
    }
    if (potentials[state] < potentials[kept[target]]) kept[target] = state;
    merged.push_back(target);
  }
  const auto surplus = [&](StateId state) {
    return Tropical::from_cost(potentials[state] - potentials[kept[merged[state]]]);
  };
  Fst<Tropical> result;
  result.add_states(kept.size());
  result.set_start(merged[fst.start()]);
  for (const StateId state : result.states()) {
    std::vector<Arc<Tropical>> arcs = fst.take_arcs(kept[state]);
    for (Arc<Tropical>& arc : arcs) {
      arc.weight = arc.weight * surplus(arc.next);
      arc.next = merged[arc.next];
    }
    result.set_arcs(state, std::move(arcs));
    result.set_final(state, fst.final_weight(kept[state]) * surplus(fst.start()));
  }
  return result;
}

Fst<Tropical> minimize_costs(Fst<Tropical> fst) {
  if (!fst.has_start()) return fst;
  require_distinct_pairs(fst);
  const Graph backward(fst, Direction::kBackward);
  const PerState<double> potentials = potentials_of(fst, backward);
  const Partition blocks = equivalent_states(fst, backward, group_arcs(fst, backward, potentials));
  return merge_blocks(std::move(fst), blocks, potentials);
}

}  // namespace

template <class W>
Fst<W> minimize(Fst<W> fst) {
  // No weights are summed here, so the semirings do not differ.
  return convert<W>(minimize_costs(trim(convert<Tropical>(std::move(fst)))));
}

#define LANGDU_INSTANTIATE(W) template Fst<W> minimize(Fst<W>);
LANGDU_FOR_EACH_SEMIRING(LANGDU_INSTANTIATE)
#undef LANGDU_INSTANTIATE

}  // namespace langdu::fst
