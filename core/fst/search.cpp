#include "core/fst/search.h"

#include <queue>
#include <utility>
#include <vector>

#include "core/error.h"
#include "core/fst/interner.h"
#include "core/fst/path_sums.h"
#include "core/fst/trim.h"

namespace langdu::fst {
namespace {

/// Both searches: they differ in the order of their queue, and in when they stop. A state that is
/// reached more cheaply after it was expanded is expanded again.
class BeamSearch {
 public:
  enum class Order : std::uint8_t { kCheapestFirst, kInStepWithInput };

  BeamSearch(Machine<Tropical>& machine, Order order, const Beam& beam, Heuristic heuristic)
      : machine_(machine), order_(order), beam_(beam), heuristic_(std::move(heuristic)) {}

  /// Cheapest first, returns the node where the best path ends.
  std::optional<std::uint32_t> run(const Limit& limit) {
    if (machine_.start() != kNoState) reach(machine_.start(), {});
    std::size_t arc_count = 0;
    while (!queue_.empty()) {
      const Entry entry = queue_.top();
      queue_.pop();
      if (entry.ends_path) return entry.node;
      if (!std::exchange(nodes_[entry.node].queued, false) || !admit(entry)) continue;
      arc_count += expand(entry.node);
      limit.check("the search", nodes_.size(), arc_count);
    }
    return std::nullopt;
  }

  Path path_to(std::uint32_t end) {
    std::vector<const Arc<Tropical>*> arcs;
    for (std::uint32_t i = end; nodes_[i].arrival.arc; i = nodes_[i].arrival.parent) {
      arcs.push_back(nodes_[i].arrival.arc);
    }
    Path path;
    for (; !arcs.empty(); arcs.pop_back()) path.append(*arcs.back());
    path.cost += machine_.final_weight(states_[end]).cost();
    return path;
  }

  /// A state that was dropped gets no arcs and is not final, so trimming removes it.
  Fst<Tropical> lattice() {
    Fst<Tropical> fst;
    fst.add_states(nodes_.size());
    if (!nodes_.empty()) fst.set_start(state_at(0));
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
      if (!nodes_[i].expanded) continue;
      fst.set_final(state_at(i), machine_.final_weight(states_[i]));
      for (Arc<Tropical> arc : machine_.arcs(states_[i])) {
        arc.next = state_at(states_.intern(arc.next).id);
        fst.add_arc(state_at(i), arc);
      }
    }
    return trim(std::move(fst));
  }

 private:
  /// The cheapest known way to a state.
  struct Arrival {
    double cost = 0;
    const Arc<Tropical>* arc = nullptr;
    std::uint32_t parent = 0;
    std::uint32_t labels_read = 0;
    std::uint32_t arcs_taken = 0;
  };

  struct Node {
    Arrival arrival{kInfiniteCost};
    Arrival later{
        kInfiniteCost};  // Dearer, but with other rivals, so it may stay if that is dropped.
    bool queued = false;
    bool expanded = false;
  };

  struct Entry {
    std::uint32_t step;
    double priority;
    std::uint32_t node;
    bool ends_path;

    bool operator<(const Entry& other) const {
      if (step != other.step) return step > other.step;
      return priority != other.priority ? priority > other.priority : node > other.node;
    }
  };

  /// The states that have read the same number of labels.
  struct Rivals {
    double best = kInfiniteCost;
    std::size_t expanded = 0;
  };

  double priority_of(std::uint32_t node) const {
    return nodes_[node].arrival.cost + (heuristic_ ? heuristic_(states_[node]) : 0);
  }

  void reach(StateId state, const Arrival& arrival) {
    const Interned found = states_.intern(state);
    if (found.is_new) nodes_.emplace_back();
    Node& node = nodes_[found.id];
    if (arrival.cost >= node.arrival.cost - (node.expanded ? kLeastGain : 0)) {
      const bool reads_more = arrival.labels_read > node.arrival.labels_read;
      if (reads_more && arrival.cost < node.later.cost) node.later = arrival;
      return;
    }
    if (arrival.arcs_taken >= nodes_.size()) throw_negative_cycle();
    node.arrival = arrival;
    node.queued = true;
    const std::uint32_t step = order_ == Order::kInStepWithInput ? arrival.labels_read : 0;
    queue_.push({step, priority_of(found.id), found.id, false});
  }

  bool admit(const Entry& entry) {
    Node& node = nodes_[entry.node];
    if (order_ == Order::kInStepWithInput && entry.step != node.arrival.labels_read) {
      node.queued = true;  // A cheaper way to it reads more, and its turn is yet to come.
      return false;
    }
    if (node.arrival.labels_read >= rivals_.size()) rivals_.resize(node.arrival.labels_read + 1);
    Rivals& rivals = rivals_[node.arrival.labels_read];
    rivals.best = std::min(rivals.best, entry.priority);
    if (node.expanded) return true;
    if (entry.priority > rivals.best + beam_.cost || rivals.expanded >= beam_.states) {
      node.arrival = {kInfiniteCost};
      reach(states_[entry.node], std::exchange(node.later, {kInfiniteCost}));
      return false;
    }
    ++rivals.expanded;
    return node.expanded = true;
  }

  std::size_t expand(std::uint32_t node) {
    const Arrival from = nodes_[node].arrival;
    const Arcs<Tropical> arcs = machine_.arcs(states_[node]);
    for (const Arc<Tropical>& arc : arcs) {
      const std::uint32_t labels_read = from.labels_read + (arc.input == kEpsilon ? 0 : 1);
      reach(arc.next,
            {from.cost + checked(arc.weight), &arc, node, labels_read, from.arcs_taken + 1});
    }
    if (order_ == Order::kCheapestFirst) {
      const double total = from.cost + checked(machine_.final_weight(states_[node]));
      if (total != kInfiniteCost) queue_.push({0, total, node, true});
    }
    return arcs.size();
  }

  double checked(Tropical weight) const {
    if (weight.cost() < -kCostTolerance && order_ == Order::kCheapestFirst && !heuristic_) {
      throw Error(Fault::kInput,
                  "a best-first search met a negative cost; push the weights or use a beam search");
    }
    return weight.cost();
  }

  Machine<Tropical>& machine_;
  Order order_;
  Beam beam_;
  Heuristic heuristic_;
  Interner<StateId> states_;
  std::vector<Node> nodes_;
  std::vector<Rivals> rivals_;
  std::priority_queue<Entry> queue_;
};

}  // namespace

std::optional<Path> best_first_search(Machine<Tropical>& machine, const Beam& beam,
                                      const Heuristic& heuristic, const Limit& limit) {
  BeamSearch search(machine, BeamSearch::Order::kCheapestFirst, beam, heuristic);
  const std::optional<std::uint32_t> end = search.run(limit);
  return end ? std::optional(search.path_to(*end)) : std::nullopt;
}

Fst<Tropical> beam_search(Machine<Tropical>& machine, const Beam& beam, const Limit& limit) {
  BeamSearch search(machine, BeamSearch::Order::kInStepWithInput, beam, {});
  search.run(limit);
  return search.lattice();
}

}  // namespace langdu::fst
