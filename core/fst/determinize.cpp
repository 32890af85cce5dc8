#include "core/fst/determinize.h"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <map>
#include <utility>
#include <vector>

#include "core/error.h"
#include "core/fst/graph.h"
#include "core/fst/interner.h"
#include "core/fst/properties.h"
#include "core/fst/remove_epsilons.h"

namespace langdu::fst {
namespace {

[[noreturn]] void throw_not_functional() {
  throw Error(Fault::kInput,
              "cannot determinize a transducer that has two outputs for one input; optimize it");
}

/// The subset construction on costs. A member of a subset is a state with the output and the cost
/// that its paths have produced beyond what the result has.
class Determinizer {
 public:
  /// `fst` is trimmed and has no arc that neither reads nor writes.
  Determinizer(const Fst<Tropical>& fst, bool idempotent)
      : fst_(fst),
        idempotent_(idempotent),
        is_acceptor_(is_acceptor(fst)),
        insertions_(fst, Direction::kForward,
                    [](StateId, const Arc<Tropical>& arc) { return arc.input == kEpsilon; }) {
    outputs_.intern({});
    if (insertions_.edges().empty()) return;
    insertion_order_ = find_components(insertions_);
    if (insertion_order_.has_cycle) throw_not_functional();
  }

  Fst<Tropical> run(const Limit& limit) && {
    members_ = {{kEpsilon, fst_.start(), kNoOutput, 0}};
    follow_insertions();
    result_.set_start(state_of_members());
    for (std::size_t subset = 0; subset < subsets_.size(); ++subset) {
      expand(subset);
      limit.check("determinization", result_.state_count(),
                  std::max(arc_count_, subsets_.item_count() + outputs_.item_count()));
    }
    return std::move(result_);
  }

 private:
  using OutputId = std::uint32_t;
  static constexpr OutputId kNoOutput = 0;

  struct Member {
    Label input;  // The label by which it was reached.
    StateId state;
    OutputId output;
    float cost;

    std::uint64_t order() const { return std::uint64_t{input} << 32 | index_of(state); }
  };

  struct MemberKey {
    StateId state;
    OutputId output;
    std::uint32_t rounded_cost;
  };

  struct Subset {
    StateId state;
    std::size_t first_cost;
  };

  void expand(std::size_t subset) {
    const StateId from = details_[subset].state;
    const Member end = collect_moves(subset);
    if (end.cost != kInfinity) add_ending(from, end);
    arcs_.clear();
    for (std::size_t i = 0; i < moves_.size();) {
      const Label input = moves_[i].input;
      members_.assign(1, moves_[i]);
      for (++i; i < moves_.size() && moves_[i].input == input; ++i) {
        if (moves_[i].state == members_.back().state) {
          merge(members_.back(), moves_[i]);
        } else {
          members_.push_back(moves_[i]);
        }
      }
      follow_insertions();
      const Tropical weight{take_common_cost()};
      take_common_output(input);
      arcs_.push_back(arc_writing(input, weight, state_of_members()));
    }
    arcs_.insert(arcs_.begin(), result_.arcs(from).begin(), result_.arcs(from).end());
    arc_count_ += arcs_.size();
    result_.set_arcs(from, arcs_);
  }

  /// Sorts into moves_ where the members can go, and returns what the subset owes if it ends.
  Member collect_moves(std::size_t subset) {
    moves_.clear();
    Member end{kEpsilon, kNoState, kNoOutput, kInfinity};
    std::size_t place = details_[subset].first_cost;
    for (const MemberKey& member : subsets_[subset]) {
      const float cost = costs_[place++];
      if (fst_.is_final(member.state)) {
        if (end.cost == kInfinity) end.output = member.output;
        merge(end,
              {kEpsilon, kNoState, member.output, cost + fst_.final_weight(member.state).value});
      }
      for (const Arc<Tropical>& arc : fst_.arcs(member.state)) {
        if (arc.input == kEpsilon) continue;
        moves_.push_back(
            {arc.input, arc.next, extend(member.output, arc), cost + arc.weight.value});
      }
    }
    const auto precedes = [](const Member& a, const Member& b) { return a.order() < b.order(); };
    if (!std::is_sorted(moves_.begin(), moves_.end(), precedes)) {
      std::sort(moves_.begin(), moves_.end(), precedes);
    }
    return end;
  }

  void add_ending(StateId from, const Member& end) {
    if (end.output == kNoOutput) return result_.set_final(from, {end.cost});
    if (last_state_ == kNoState) result_.set_final(last_state_ = result_.add_state());
    written_.assign(outputs_[end.output].begin(), outputs_[end.output].end());
    result_.add_arc(from, arc_writing(kEpsilon, {end.cost}, last_state_));
  }

  /// Adds to members_ the states that they reach by writing alone, each after all that lead to it.
  void follow_insertions() {
    const auto inserts = [&](const Member& m) { return !insertions_.edges(m.state).empty(); };
    if (is_acceptor_ || std::none_of(members_.begin(), members_.end(), inserts)) return;
    std::map<std::uint32_t, Member> open;
    for (const Member& member : members_) open.emplace(insertion_order_.of[member.state], member);
    members_.clear();
    for (const auto& [rank, member] : open) {
      const Arcs<Tropical> arcs = fst_.arcs(member.state);
      const std::span<const Graph::Edge> edges = insertions_.edges(member.state);
      if (edges.size() < arcs.size() || fst_.is_final(member.state)) members_.push_back(member);
      for (const Graph::Edge& edge : edges) {
        const Arc<Tropical>& arc = arcs[edge.arc];
        const Member next{member.input, arc.next, extend(member.output, arc),
                          member.cost + arc.weight.value};
        const auto [place, is_new] = open.emplace(insertion_order_.of[arc.next], next);
        if (!is_new) merge(place->second, next);
      }
    }
    std::sort(members_.begin(), members_.end(),
              [](const Member& a, const Member& b) { return a.state < b.state; });
  }

  float plus(float a, float b) const {
    return idempotent_ ? std::min(a, b) : static_cast<float>(log_sum(a, b));
  }

  /// Paths that meet can end alike, so their outputs must agree.
  void merge(Member& member, const Member& other) const {
    if (member.output != other.output) throw_not_functional();
    member.cost = plus(member.cost, other.cost);
  }

  OutputId extend(OutputId output, const Arc<Tropical>& arc) {
    if (is_acceptor_ || arc.output == kEpsilon) return output;
    scratch_.assign(outputs_[output].begin(), outputs_[output].end());
    scratch_.push_back(arc.output);
    return outputs_.intern(scratch_).id;
  }

  float take_common_cost() {
    float common = kInfinity;
    for (const Member& member : members_) common = plus(common, member.cost);
    for (Member& member : members_) member.cost -= common;
    return common;
  }

  /// Moves into written_ the longest prefix that the members' outputs share.
  void take_common_output(Label input) {
    if (is_acceptor_) return written_.assign(1, input);
    const std::span<const Label> first = outputs_[members_.front().output];
    written_.assign(first.begin(), first.end());
    for (const Member& member : members_) {
      const std::span<const Label> output = outputs_[member.output];
      const auto ends =
          std::mismatch(written_.begin(), written_.end(), output.begin(), output.end());
      written_.erase(ends.first, written_.end());
    }
    if (written_.empty()) return;
    for (Member& member : members_) {
      const std::span<const Label> rest = outputs_[member.output].subspan(written_.size());
      scratch_.assign(rest.begin(), rest.end());
      member.output = outputs_.intern(scratch_).id;
    }
  }

  /// The first arc of a path to `next` that writes written_.
  Arc<Tropical> arc_writing(Label input, Tropical weight, StateId next) {
    for (std::size_t i = written_.size(); i > 1; --i) {
      const StateId link = result_.add_state();
      result_.add_arc(link, {kEpsilon, written_[i - 1], Tropical::one(), next});
      next = link;
    }
    return {input, written_.empty() ? kEpsilon : written_.front(), weight, next};
  }

  /// Costs are rounded to compare subsets, but kept as they are to go on from.
  StateId state_of_members() {
    keys_.clear();
    for (const Member& member : members_) {
      const auto steps = static_cast<float>(static_cast<std::int64_t>(
          std::min(member.cost / kCostTolerance + 0.5, double{1LL << 62})));
      keys_.push_back({member.state, member.output, std::bit_cast<std::uint32_t>(steps)});
    }
    const Interned subset = subsets_.intern(keys_);
    if (subset.is_new) {
      details_.push_back({result_.add_state(), costs_.size()});
      for (const Member& member : members_) costs_.push_back(member.cost);
    }
    return details_[subset.id].state;
  }

  const Fst<Tropical>& fst_;
  bool idempotent_;
  bool is_acceptor_;
  Graph insertions_;
  Components insertion_order_;

  SequenceInterner<Label> outputs_;
  SequenceInterner<MemberKey> subsets_;
  std::vector<Subset> details_;
  std::vector<float> costs_;
  Fst<Tropical> result_;
  StateId last_state_ = kNoState;
  std::size_t arc_count_ = 0;

  std::vector<Member> moves_;
  std::vector<Member> members_;
  std::vector<MemberKey> keys_;
  std::vector<Arc<Tropical>> arcs_;
  Labels written_;
  Labels scratch_;
};

}  // namespace

template <class W>
Fst<W> determinize(Fst<W> fst, const Limit& limit) {
  const Fst<Tropical> costs = convert<Tropical>(remove_epsilons(std::move(fst), limit));
  if (!costs.has_start()) return {};
  return convert<W>(Determinizer(costs, kIdempotent<W>).run(limit));
}

#define LANGDU_INSTANTIATE(W) template Fst<W> determinize(Fst<W>, const Limit&);
LANGDU_FOR_EACH_SEMIRING(LANGDU_INSTANTIATE)
#undef LANGDU_INSTANTIATE

}  // namespace langdu::fst
