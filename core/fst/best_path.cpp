#include "core/fst/best_path.h"

#include <algorithm>
#include <array>
#include <queue>

#include "core/fst/interner.h"
#include "core/fst/path_sums.h"
#include "core/fst/properties.h"

namespace langdu::fst {
namespace {

/// Leaves out what the start does not reach, where a negative cycle does no harm.
PathSums costs_to_final(const Fst<Tropical>& fst) {
  const PerState<bool> reachable = reachable_states(fst);
  const auto is_reachable = [&](StateId from, const Arc<Tropical>&) { return reachable[from]; };
  PathSums sums(Graph(fst, Direction::kBackward, is_reachable), kIdempotent<Tropical>);
  sums.add_final_states(fst);
  sums.run();
  return sums;
}

/// A* over partial paths with the exact cost to come. A state needs no more visits than paths are
/// wanted: whatever a later visit could finish, each earlier one finishes more cheaply.
class PathEnumerator {
 public:
  PathEnumerator(const Fst<Tropical>& fst, std::size_t count, Distinct distinct)
      : fst_(fst),
        count_(count),
        distinct_(distinct),
        rest_(costs_to_final(fst)),
        visits_(fst.state_count(), 0) {}

  // Paths share their prefixes, so their arcs are counted against the limit before any is written.
  std::vector<Path> run(const Limit& limit) {
    std::vector<std::size_t> ends;
    std::size_t arc_count = 0;
    offer({0, nullptr, 0, fst_.start()});
    while (!queue_.empty() && ends.size() < count_) {
      const std::size_t index = queue_.top().prefix;
      queue_.pop();
      if (!admit(prefixes_[index])) continue;
      if (prefixes_[index].state == kNoState) {
        ends.push_back(index);
        arc_count += length_of(index);
      } else {
        extend(index);
      }
      limit.check("the n-best search", ends.size(), std::max(prefixes_.size(), arc_count));
    }
    std::vector<Path> paths;
    paths.reserve(ends.size());
    for (const std::size_t end : ends) paths.push_back(path_of(end));
    return paths;
  }

 private:
  struct Prefix {
    double cost;
    const Arc<Tropical>* arc;  // Null for the empty prefix and for the step that ends a path.
    std::size_t parent;
    StateId state;             // kNoState once the path has ended.
    std::uint32_t output = 0;  // Numbers the string that it has written, once it is admitted.
  };

  /// Of equals the oldest goes first, so that a free cycle cannot use up the visits to its states.
  struct Candidate {
    double total;
    std::size_t prefix;

    bool operator<(const Candidate& other) const {
      return total != other.total ? total > other.total : prefix > other.prefix;
    }
  };

  void offer(const Prefix& prefix) {
    const double total = prefix.cost + (prefix.state == kNoState ? 0 : rest_.cost(prefix.state));
    if (total == kInfiniteCost) return;
    queue_.push({total, prefixes_.size()});
    prefixes_.push_back(prefix);
  }

  bool admit(Prefix& prefix) {
    const bool has_ended = prefix.state == kNoState;
    if (!has_ended && visits_[prefix.state] == count_) return false;
    if (distinct_ == Distinct::kOutputs) {
      prefix.output = prefixes_[prefix.parent].output;
      if (prefix.arc && prefix.arc->output != kEpsilon) {
        prefix.output = outputs_.intern({prefix.output, prefix.arc->output}).id + 1;
      }
      if (!seen_.intern({prefix.output, index_of(prefix.state)}).is_new) return false;
    }
    if (!has_ended) ++visits_[prefix.state];
    return true;
  }

  void extend(std::size_t index) {
    const Prefix prefix = prefixes_[index];
    for (const Arc<Tropical>& arc : fst_.arcs(prefix.state)) {
      offer({prefix.cost + arc.weight.cost(), &arc, index, arc.next});
    }
    offer({prefix.cost + fst_.final_weight(prefix.state).cost(), nullptr, index, kNoState});
  }

  std::size_t length_of(std::size_t end) const {
    std::size_t length = 0;
    for (std::size_t i = prefixes_[end].parent; i != 0; i = prefixes_[i].parent) ++length;
    return length;
  }

  Path path_of(std::size_t end) const {
    std::vector<const Arc<Tropical>*> arcs;
    for (std::size_t i = prefixes_[end].parent; i != 0; i = prefixes_[i].parent) {
      arcs.push_back(prefixes_[i].arc);
    }
    Path path;
    for (; !arcs.empty(); arcs.pop_back()) path.append(*arcs.back());
    path.cost = prefixes_[end].cost;
    return path;
  }

  const Fst<Tropical>& fst_;
  std::size_t count_;
  Distinct distinct_;
  PathSums rest_;
  PerState<std::size_t> visits_;
  std::vector<Prefix> prefixes_;
  std::priority_queue<Candidate> queue_;
  Interner<std::array<std::uint32_t, 2>> outputs_;  // A trie: a string and the label after it.
  Interner<std::array<std::uint32_t, 2>> seen_;     // A string and the state where it was written.
};

}  // namespace

void Path::append(const Arc<Tropical>& arc) {
  if (arc.input != kEpsilon) input.push_back(arc.input);
  if (arc.output != kEpsilon) output.push_back(arc.output);
  cost += arc.weight.cost();
}

std::optional<Path> best_path(const Fst<Tropical>& fst) {
  if (!fst.has_start()) return std::nullopt;
  const PathSums rest = costs_to_final(fst);
  StateId state = fst.start();
  if (rest.cost(state) == kInfiniteCost) return std::nullopt;
  Path path;
  for (; rest.parent(state).state != kNoState; state = rest.parent(state).state) {
    path.append(fst.arcs(state)[rest.parent(state).arc]);
  }
  path.cost += fst.final_weight(state).cost();
  return path;
}

std::vector<Path> n_best(const Fst<Tropical>& fst, std::size_t count, Distinct distinct,
                         const Limit& limit) {
  if (!fst.has_start()) return {};
  return PathEnumerator(fst, count, distinct).run(limit);
}

}  // namespace langdu::fst
