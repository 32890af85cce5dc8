#include "core/fst/graph.h"

#include <algorithm>
#include <utility>

namespace langdu::fst {
namespace {

class Tarjan {
 public:
  explicit Tarjan(const Graph& graph)
      : graph_(graph),
        order_(graph.state_count(), kNone),
        components_{PerState<std::uint32_t>(graph.state_count(), kNone)},
        next_component_(static_cast<std::uint32_t>(graph.state_count())) {}

  Components run() && {
    for (const StateId root : StateRange(graph_.state_count())) {
      if (order_[root] == kNone) enter(root);
      while (!calls_.empty()) step();
    }
    return std::move(components_);
  }

 private:
  static constexpr std::uint32_t kNone = 0xFFFFFFFF;

  struct Call {
    StateId state;
    std::uint32_t next_edge;
    std::uint32_t low_link;
  };

  void enter(StateId state) {
    order_[state] = entered_++;
    open_.push_back(state);
    calls_.push_back({state, 0, order_[state]});
  }

  void step() {
    Call& call = calls_.back();
    const std::span<const Graph::Edge> edges = graph_.edges(call.state);
    while (call.next_edge < edges.size()) {
      const StateId to = edges[call.next_edge++].to;
      if (order_[to] == kNone) return enter(to);
      if (components_.of[to] != kNone) continue;
      call.low_link = std::min(call.low_link, order_[to]);
      components_.has_cycle = true;
    }
    leave();
  }

  void leave() {
    const Call call = calls_.back();
    calls_.pop_back();
    if (call.low_link < order_[call.state]) {
      calls_.back().low_link = std::min(calls_.back().low_link, call.low_link);
      return;
    }
    --next_component_;
    for (; components_.of[call.state] == kNone; open_.pop_back()) {
      components_.of[open_.back()] = next_component_;
    }
  }

  const Graph& graph_;
  PerState<std::uint32_t> order_;
  Components components_;
  std::uint32_t next_component_;  // Counts down, as a component closes after all that it leads to.
  std::uint32_t entered_ = 0;
  std::vector<StateId> open_;
  std::vector<Call> calls_;
};

}  // namespace

Components find_components(const Graph& graph) { return Tarjan(graph).run(); }

}  // namespace langdu::fst
