#pragma once

#include <cstdint>
#include <queue>
#include <vector>

#include "core/fst/graph.h"

namespace langdu::fst {

/// Where costs may be negative, a smaller gain than this is taken for rounding around a cycle.
inline constexpr double kLeastGain = 1e-5;

[[noreturn]] void throw_negative_cycle();

/// The generic single-source shortest distance (Mohri 2002), on costs. Components are taken in
/// topological order; within one, the cheapest state first if that settles it, else in turn. It can
/// be cleared and run again in time that depends only on what it reaches.
class PathSums {
 public:
  /// The last edge of a state's cheapest path. A source has none.
  struct Parent {
    StateId state = kNoState;
    std::uint32_t arc = 0;
  };

  /// Takes the least of alternative costs if `idempotent`, and else their log_sum.
  PathSums(Graph graph, bool idempotent);

  void add_source(StateId state, double cost);

  template <class W>
  void add_final_states(const Fst<W>& fst) {
    for (const StateId state : fst.states()) {
      if (fst.is_final(state)) add_source(state, fst.final_weight(state).cost());
    }
  }

  /// Throws Fault::kInput at a negative cycle, and Fault::kLimit if a sum does not converge.
  void run();
  void clear();

  const Graph& graph() const { return graph_; }
  const std::vector<StateId>& reached() const { return reached_; }
  double cost(StateId state) const { return nodes_[state].cost; }
  Parent parent(StateId state) const { return nodes_[state].parent; }

 private:
  struct Node {
    double cost = kInfiniteCost;
    double unsent = kInfiniteCost;  // The part of the sum that its successors have yet to get.
    Parent parent;
    std::uint32_t steps = 0;  // The edges of its cheapest path or, if costs are summed, its visits.
    bool queued = false;
  };

  struct Turn {
    std::uint32_t component;
    StateId state;
    double priority;

    bool operator<(const Turn& other) const {
      if (component != other.component) return component > other.component;
      return priority != other.priority ? priority > other.priority : state > other.state;
    }
  };

  void sweep();
  void offer(StateId state, double cost, Parent parent);

  /// These say whether the state has something new for its successors.
  bool take(StateId state, double cost, Parent parent);
  bool take_least(Node& node, double cost, Parent parent);
  static bool take_sum(Node& node, double cost);

  Graph graph_;
  Components components_;
  bool idempotent_;
  bool cheapest_first_;
  PerState<Node> nodes_;
  std::vector<StateId> reached_;
  std::priority_queue<Turn> queue_;
  double turns_ = 0;
};

}  // namespace langdu::fst
