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

void PathSums::clear() {
  for (const StateId state : reached_) nodes_[state] = {};
  reached_.clear();
}

void PathSums::offer(StateId state, double cost, Parent parent) {
  if (cost == kInfiniteCost) return;
  Node& node = nodes_[state];
  if (node.cost == kInfiniteCost) reached_.push_back(state);
  if (!(idempotent_ ? take_least(node, cost, parent) : take_sum(node, cost))) return;
  const bool reorders = cheapest_first_ && components_.has_cycle;
  if (std::exchange(node.queued, true) && !reorders) return;
  queue_.push({components_.of[state], state, reorders ? cost : ++turns_});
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
