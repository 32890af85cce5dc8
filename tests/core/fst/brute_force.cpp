#include "tests/core/fst/brute_force.h"

#include <algorithm>
#include <cmath>

namespace langdu::test {
namespace {

std::string letter_of(fst::Label label) {
  return label == fst::kEpsilon ? "" : std::string(1, static_cast<char>('a' + label - 1));
}

}  // namespace

fst::Fst<fst::Tropical> random_costs(Dice& dice, const Shape& shape) {
  const auto weight = [&] {
    return fst::Tropical::from_cost(shape.weighted ? shape.least_cost + dice.below(30) * 0.1 : 0);
  };
  fst::Fst<fst::Tropical> result;
  result.add_states(shape.states);
  result.set_start(fst::state_at(0));
  for (const fst::StateId state : result.states()) {
    const bool is_last = fst::index_of(state) + 1 == shape.states;
    if (is_last || dice.below(4) == 0) result.set_final(state, weight());
  }
  for (std::size_t i = 0; i < shape.arcs; ++i) {
    std::size_t from = dice.below(shape.states);
    std::size_t to = dice.below(shape.states);
    const fst::Label input = dice.below(shape.labels + 1);
    const fst::Label output = shape.acceptor ? input : dice.below(shape.labels + 1);
    if (!shape.cyclic || (input == fst::kEpsilon && output == fst::kEpsilon)) {
      if (from == to) continue;
      if (from > to) std::swap(from, to);
    }
    result.add_arc(fst::state_at(from), {input, output, weight(), fst::state_at(to)});
  }
  return result;
}

std::string letters_of(const fst::Labels& labels) {
  std::string letters;
  for (const fst::Label label : labels) letters += letter_of(label);
  return letters;
}

void Relation::add(const Pair& pair, double cost) {
  if (cost == fst::kInfiniteCost || pair.first.size() + pair.second.size() > most_labels_) return;
  const auto [place, is_new] = costs_.emplace(pair, cost);
  if (is_new) return;
  double& sum = place->second;
  sum = idempotent_ ? std::min(sum, cost) : -std::log(std::exp(-sum) + std::exp(-cost));
}

void Relation::add_paths(const fst::Fst<fst::Tropical>& fst) {
  if (fst.has_start()) walk(fst, fst.start(), {}, 0);
}

void Relation::walk(const fst::Fst<fst::Tropical>& fst, fst::StateId state, const Pair& pair,
                    double cost) {
  if (pair.first.size() + pair.second.size() > most_labels_) return;
  add(pair, cost + fst.final_weight(state).cost());
  for (const fst::Arc<fst::Tropical>& arc : fst.arcs(state)) {
    walk(fst, arc.next, {pair.first + letter_of(arc.input), pair.second + letter_of(arc.output)},
         cost + arc.weight.cost());
  }
}

std::string Relation::difference_from(const Relation& other) const {
  constexpr double kTolerance = 0.005;  // OpenFst rounds to 1/1024 on each arc.
  const auto cost_in = [](const Relation& relation, const Pair& pair) -> double {
    const auto place = relation.costs_.find(pair);
    if (place == relation.costs_.end()) return fst::kInfiniteCost;
    return place->second;
  };
  for (const Relation* relation : {this, &other}) {
    for (const auto& [pair, cost] : relation->costs_) {
      const double ours = cost_in(*this, pair);
      const double theirs = cost_in(other, pair);
      if (std::abs(ours - theirs) <= kTolerance) continue;
      return pair.first + ":" + pair.second + " costs " + std::to_string(ours) + " against " +
             std::to_string(theirs);
    }
  }
  return "";
}

}  // namespace langdu::test
