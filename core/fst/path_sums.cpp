#include "core/fst/path_sums.h"

#include <algorithm>
#include <string>
#include <utility>

#include "core/error.h"

namespace langdu::fst {
namespace {

/// Enough for a cycle of probability 0.999 to converge.
constexpr std::uint32_t kMostVisits = 20'000;
constexpr double kConverged = 1e-8;

/// Once one state in so many is reached, a pass over them all is cheaper than the queue.
constexpr std::size_t kSweptShare = 16;

}  // namespace

void throw_negative_cycle() {
  throw Error(Fault::kInput,
              "the machine has a cycle of negative cost, so no path is the cheapest");
}

PathSums::PathSums(Graph graph, bool idempotent)
    : graph_(std::move(graph)),
      components_(find_components(graph_)),
      idempotent_(idempotent),
      cheapest_first_(idempotent &&
                      std::all_of(graph_.edges().begin(), graph_.edges().end(),
                                  [](const Graph::Edge& edge) { return edge.cost >= 0; })),
      nodes_(graph_.state_count()) {}

void PathSums::add_source(StateId state, double cost) { offer(state, cost, {}); }

void PathSums::run() {
  while (!queue_.empty()) {
    if (!components_.has_cycle && reached_.size() * kSweptShare >= graph_.state_count()) {
      return sweep();
    }
    const StateId state = queue_.top().state;
    queue_.pop();
    Node& node = nodes_[state];
    if (!std::exchange(node.queued, false)) continue;
    if (!idempotent_ && ++node.steps > kMostVisits) {
      throw Error(Fault::kLimit, "the sum over the machine's cycles does not converge in " +
                                     std::to_string(kMostVisits) + " rounds");
    }
    const double cost = std::exchange(node.unsent, kInfiniteCost);
    for (const Graph::Edge& edge : graph_.edges(state)) {
      offer(edge.to, cost + edge.cost, {state, edge.arc});
    }
  }
}

// Without cycles each component is one state, so this is the queue's order without its cost.
void PathSums::sweep() {
  queue_ = {};
  std::vector<StateId> order(graph_.state_count());
  for (const StateId state : StateRange(order.size())) order[components_.of[state]] = state;
  for (const StateId state : order) {
    if (!std::exchange(nodes_[state].queued, false)) continue;
    const double cost = std::exchange(nodes_[state].unsent, kInfiniteCost);
    for (const Graph::Edge& edge : graph_.edges(state)) {
      if (take(edge.to, cost + edge.cost, {state, edge.arc})) nodes_[edge.to].queued = true;
    }
  }
}

void PathSums::clear() {
  for (const StateId state : reached_) nodes_[state] = {};
  reached_.clear();
}

void PathSums::offer(StateId state, double cost, Parent parent) {
  if (!take(state, cost, parent)) return;
  const bool reorders = cheapest_first_ && components_.has_cycle;
  if (std::exchange(nodes_[state].queued, true) && !reorders) return;
  queue_.push({components_.of[state], state, reorders ? cost : ++turns_});
}

bool PathSums::take(StateId state, double cost, Parent parent) {
  if (cost == kInfiniteCost) return false;
  Node& node = nodes_[state];
  if (node.cost == kInfiniteCost) reached_.push_back(state);
  return idempotent_ ? take_least(node, cost, parent) : take_sum(node, cost);
}

bool PathSums::take_least(Node& node, double cost, Parent parent) {
  const bool may_circle = !cheapest_first_ && components_.has_cycle;
  if (cost >= node.cost - (may_circle ? kLeastGain : 0)) return false;
  node.cost = node.unsent = cost;
  node.steps = parent.state == kNoState ? 0 : nodes_[parent.state].steps + 1;
  node.parent = parent;
  if (node.steps >= reached_.size()) throw_negative_cycle();
  return true;
}

bool PathSums::take_sum(Node& node, double cost) {
  const double before = std::exchange(node.cost, log_sum(node.cost, cost));
  node.unsent = log_sum(node.unsent, cost);
  return before - node.cost > kConverged;
}

}  // namespace langdu::fst
