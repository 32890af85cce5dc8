#pragma once

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

#include "core/fst/fst.h"

namespace langdu::fst {

enum class Direction : std::uint8_t { kForward, kBackward };

/// The shape and costs of a machine in flat arrays, without labels or semiring, so that the graph
/// algorithms exist once.
class Graph {
 public:
  struct Edge {
    StateId to;
    std::uint32_t arc;  ///< Its place among the arcs of the state that it leaves in the machine.
    double cost;
  };

  /// Takes the arcs whose weight is not zero and for which `wanted(from, arc)` holds.
  template <class W, class Wanted>
  Graph(const Fst<W>& fst, Direction direction, Wanted wanted) : bounds_(fst.state_count() + 2) {
    const bool forward = direction == Direction::kForward;
    const auto for_each_edge = [&](auto visit) {
      for (const StateId state : fst.states()) {
        const Arcs<W> arcs = fst.arcs(state);
        for (std::uint32_t i = 0; i < arcs.size(); ++i) {
          if (arcs[i].weight == W::zero() || !wanted(state, arcs[i])) continue;
          visit(index_of(forward ? state : arcs[i].next),
                Edge{forward ? arcs[i].next : state, i, arcs[i].weight.cost()});
        }
      }
    };
    // A counting sort, in which each bound serves as a cursor on its way to its final value.
    for_each_edge([&](std::size_t from, const Edge&) { ++bounds_[from + 2]; });
    std::partial_sum(bounds_.begin(), bounds_.end(), bounds_.begin());
    edges_.resize(bounds_.back());
    for_each_edge([&](std::size_t from, const Edge& edge) { edges_[bounds_[from + 1]++] = edge; });
    bounds_.pop_back();
  }

  template <class W>
  Graph(const Fst<W>& fst, Direction direction)
      : Graph(fst, direction, [](StateId, const Arc<W>&) { return true; }) {}

  std::size_t state_count() const { return bounds_.size() - 1; }
  std::span<const Edge> edges() const { return edges_; }
  std::span<const Edge> edges(StateId from) const {
    return {edges_.data() + bounds_[index_of(from)], edges_.data() + bounds_[index_of(from) + 1]};
  }

 private:
  std::vector<std::uint32_t> bounds_;
  std::vector<Edge> edges_;
};

/// The strongly connected components, numbered so that no edge leads to a lower number.
struct Components {
  PerState<std::uint32_t> of;
  bool has_cycle = false;
};

/// Tarjan's algorithm, without recursion. Linear.
Components find_components(const Graph& graph);

}  // namespace langdu::fst
