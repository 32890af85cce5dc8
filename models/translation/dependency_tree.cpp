#include "models/translation/dependency_tree.h"

#include <algorithm>
#include <cstdlib>

#include "models/translation/brackets.h"

namespace langdu::translation {
namespace {

class TreeWriter {
 public:
  TreeWriter(std::span<const Node> nodes, std::span<const std::size_t> mothers)
      : nodes_(nodes), families_(nodes.size()) {
    for (std::size_t node = 0; node < nodes.size(); ++node) {
      families_[node].push_back(node);
      (mothers[node] == kNoMother ? roots_ : families_[mothers[node]]).push_back(node);
    }
  }

  fst::Labels write(std::size_t depth) {
    for (const std::size_t root : roots_) write_subtree(root, depth);
    return std::move(tree_);
  }

 private:
  /// Members of a family, from `begin` up to `end`, that follow each other in both orders.
  struct Run {
    std::size_t begin;
    std::size_t end;
    std::size_t place;  // Of the first, among the members in the target's order.
    bool has_head;
  };

  std::vector<Run> runs_of(std::size_t head) const {
    const std::vector<std::size_t>& family = families_[head];
    std::vector<Run> runs;
    for (std::size_t i = 0; i < family.size(); ++i) {
      const auto place = static_cast<std::size_t>(std::count_if(
          family.begin(), family.end(),
          [&](std::size_t other) { return nodes_[other].rank < nodes_[family[i]].rank; }));
      if (runs.empty() || runs.back().place + i - runs.back().begin != place) {
        runs.push_back({i, i, place, false});
      }
      ++runs.back().end;
      runs.back().has_head = runs.back().has_head || family[i] == head;
    }
    return runs;
  }

  static std::vector<int> positions_of(std::span<const Run> runs) {
    std::vector<int> positions;
    int of_head = 0;
    for (const Run& run : runs) {
      positions.push_back(static_cast<int>(std::count_if(
          runs.begin(), runs.end(), [&](const Run& other) { return other.place < run.place; })));
      if (run.has_head) of_head = positions.back();
    }
    for (int& position : positions) position -= of_head;
    return positions;
  }

  void write_subtree(std::size_t head, std::size_t depth) {
    const std::vector<Run> runs = runs_of(head);
    const auto stays = [](const Run& run) { return run.place == run.begin && !run.has_head; };
    const std::size_t first = stays(runs.front()) ? 1 : 0;
    const std::size_t last = runs.size() - (stays(runs.back()) ? 1 : 0);
    const std::vector<int> positions = positions_of(std::span(runs).subspan(first, last - first));
    const bool is_bracketed = positions.size() > 1 && depth > 0 &&
                              std::all_of(positions.begin(), positions.end(), [](int position) {
                                return std::abs(position) <= brackets::kFarthestPosition;
                              });

    for (std::size_t i = 0; i < runs.size(); ++i) {
      const bool is_inside = is_bracketed && i >= first && i < last;
      if (is_inside) {
        const int position = positions[i - first];
        tree_.push_back(i == first ? brackets::first_member(position)
                                   : brackets::next_member(position));
      }
      write_run(head, runs[i], is_inside ? depth - 1 : depth);
      if (is_inside && i + 1 == last) tree_.push_back(brackets::kClose);
    }
  }

  void write_run(std::size_t head, const Run& run, std::size_t depth) {
    for (std::size_t i = run.begin; i < run.end; ++i) {
      const std::size_t member = families_[head][i];
      if (member == head) {
        tree_.insert(tree_.end(), nodes_[head].words.begin(), nodes_[head].words.end());
      } else {
        write_subtree(member, depth);
      }
    }
  }

  std::span<const Node> nodes_;
  std::vector<std::vector<std::size_t>> families_;  // A node and its daughters, in source order.
  std::vector<std::size_t> roots_;
  fst::Labels tree_;
};

}  // namespace

std::vector<std::size_t> find_mothers(std::span<const Node> nodes) {
  struct Part {
    std::size_t head;
    std::size_t first_rank;
    std::size_t end_rank;
  };
  std::vector<std::size_t> mothers(nodes.size(), kNoMother);
  std::vector<Part> parts;
  for (std::size_t node = 0; node < nodes.size(); ++node) {
    Part right{node, nodes[node].rank, nodes[node].rank + 1};
    for (; !parts.empty(); parts.pop_back()) {
      const Part left = parts.back();
      if (left.end_rank != right.first_rank && right.end_rank != left.first_rank) break;
      const bool left_leads = nodes[left.head].gain >= nodes[right.head].gain;
      const std::size_t head = left_leads ? left.head : right.head;
      mothers[left_leads ? right.head : left.head] = head;
      right = {head, std::min(left.first_rank, right.first_rank),
               std::max(left.end_rank, right.end_rank)};
    }
    parts.push_back(right);
  }
  return mothers;
}

fst::Labels bracket_tree(std::span<const Node> nodes, std::span<const std::size_t> mothers,
                         std::size_t depth) {
  return TreeWriter(nodes, mothers).write(depth);
}

}  // namespace langdu::translation
