#include "core/trees/lazy_forest.h"

#include <algorithm>
#include <tuple>

#include "core/fst/determinize.h"
#include "core/fst/join.h"
#include "core/fst/remove_epsilons.h"
#include "core/fst/remove_weights.h"
#include "core/fst/trim.h"
#include "core/trees/compile.h"

namespace langdu::trees {

LazyForest::LazyForest(const Forest& forest, std::size_t layer) : forest_(forest), layer_(layer) {
  rules::Compiler compiler = forest.compiler();
  for (const fst::Label label : forest.alphabet().labels()) {
    if (!tree_of(label)) continue;
    for (const Node& node : tree_of(label)->nodes) {
      if (node.is_leaf()) continue;
      matchers_.try_emplace(node.question, compiler, forest.questions()[node.question],
                            Matcher::Reading::kForwards);
    }
  }
  for (const auto& [question, matcher] : matchers_) {
    if (forest.questions()[question].side == ContextSide::kLeft) {
      beginnings_.push_back({question, matcher.dfa.start, 0});
    }
  }
  states_.intern({advance_history(id_of({}), rules::kEdgeClass), id_of({})});
}

fst::Tropical LazyForest::final_weight(fst::StateId state) {
  for (const Item& item : sets_[states_[index_of(state)].promises]) {
    const Matcher& matcher = matchers_.at(item.question);
    const bool matched = matcher.accepts(matcher.dfa.step(item.state, rules::kEdgeClass));
    if (matched != (item.must_match != 0)) return fst::Tropical::zero();
  }
  return fst::Tropical::one();
}

fst::Arcs<fst::Tropical> LazyForest::arcs(fst::StateId state) {
  const auto [known, is_new] = all_arcs_.try_emplace(state);
  if (is_new) {
    Arcs all;
    for (const fst::Label label : forest_.alphabet().labels()) {
      const Arcs some = arcs_reading(states_[index_of(state)], label);
      all.insert(all.end(), some.begin(), some.end());
    }
    known->second = keep(all);
  }
  return known->second;
}

fst::Arcs<fst::Tropical> LazyForest::matches(fst::StateId state, fst::Side side, fst::Label label) {
  if (side == fst::Side::kOutput) return Machine::matches(state, side, label);
  if (label < rules::kOtherClass || label >= forest_.alphabet().size()) return {};
  const auto [known, is_new] = matches_.try_emplace({state, label});
  if (is_new) known->second = keep(arcs_reading(states_[index_of(state)], label));
  return known->second;
}

const Tree* LazyForest::tree_of(fst::Label label) const {
  const std::vector<const Tree*>& trees = forest_.trees_of(static_cast<ClassId>(label));
  return layer_ < trees.size() ? trees[layer_] : nullptr;
}

std::uint32_t LazyForest::id_of(Items items) {
  std::sort(items.begin(), items.end(), [](const Item& a, const Item& b) {
    return std::tie(a.question, a.state, a.must_match) <
           std::tie(b.question, b.state, b.must_match);
  });
  items.erase(std::unique(items.begin(), items.end()), items.end());
  return sets_.intern(items).id;
}

std::uint32_t LazyForest::advance_history(std::uint32_t history, fst::Label label) {
  const auto [known, is_new] = next_histories_.try_emplace({history, label});
  if (!is_new) return known->second;
  Items items = items_of(history);
  items.insert(items.end(), beginnings_.begin(), beginnings_.end());
  Items advanced;
  for (const Item& item : items) {
    const Matcher& matcher = matchers_.at(item.question);
    const std::uint32_t next = matcher.dfa.step(item.state, label);
    if (next != matcher.dead) advanced.push_back({item.question, next, 0});
  }
  return known->second = id_of(std::move(advanced));
}

bool LazyForest::holds_in(std::uint32_t history, QuestionId question) const {
  const Matcher& matcher = matchers_.at(question);
  const auto has_matched = [&](const Item& item) {
    return item.question == question && matcher.accepts(item.state);
  };
  return matcher.accepts(matcher.dfa.start) ||
         std::any_of(sets_[history].begin(), sets_[history].end(), has_matched);
}

bool LazyForest::promise(const Item& item, Items& promises) const {
  const Matcher& matcher = matchers_.at(item.question);
  if (matcher.accepts(item.state)) return item.must_match != 0;
  if (item.state == matcher.dead) return item.must_match == 0;
  const Item opposite{item.question, item.state, 1 - item.must_match};
  if (std::find(promises.begin(), promises.end(), opposite) != promises.end()) return false;
  promises.push_back(item);
  return true;
}

LazyForest::Arcs LazyForest::arcs_reading(State state, fst::Label label) {
  Items promises;
  for (Item item : sets_[state.promises]) {
    item.state = matchers_.at(item.question).dfa.step(item.state, label);
    if (!promise(item, promises)) return {};
  }
  const Move move{label, state.history, advance_history(state.history, label)};
  Arcs arcs;
  if (tree_of(label)) {
    descend(move, 0, promises, arcs);
  } else {
    const fst::StateId target = target_of(move, promises);
    for (const fst::Label output : forest_.labels_for(static_cast<ClassId>(label))) {
      arcs.push_back({label, output, fst::Tropical::one(), target});
    }
  }
  return arcs;
}

void LazyForest::descend(const Move& move, std::size_t at, const Items& promises, Arcs& arcs) {
  const Node& node = tree_of(move.label)->nodes[at];
  if (node.is_leaf()) {
    const fst::StateId target = target_of(move, promises);
    for (const Outcome& outcome : node.outcomes) {
      arcs.push_back({move.label, forest_.label_of(outcome.output), {outcome.cost}, target});
    }
  } else if (forest_.questions()[node.question].side == ContextSide::kLeft) {
    descend(move, holds_in(move.history, node.question) ? at + 1 : node.no, promises, arcs);
  } else {
    for (const std::uint32_t answer : {1U, 0U}) {
      Items more = promises;
      if (promise({node.question, matchers_.at(node.question).dfa.start, answer}, more)) {
        descend(move, answer == 1 ? at + 1 : node.no, more, arcs);
      }
    }
  }
}

fst::StateId LazyForest::target_of(const Move& move, const Items& promises) {
  return fst::state_at(states_.intern({move.next_history, id_of(promises)}).id);
}

rules::Transducer realize(const Forest& forest, rules::Transducer lattice,
                          const fst::Limit& limit) {
  lattice = fst::remove_epsilons(std::move(lattice), limit);
  const auto join_layer = [&](std::size_t layer) {
    fst::View<fst::Tropical> input(lattice);
    LazyForest trees(forest, layer);
    return fst::trim(fst::Join<fst::Tropical>(input, trees, limit).expand_all());
  };
  rules::Transducer result = join_layer(0);
  std::size_t layer_count = 1;
  for (const fst::Label label : forest.alphabet().labels()) {
    layer_count = std::max(layer_count, forest.trees_of(static_cast<ClassId>(label)).size());
  }
  if (layer_count == 1) return result;

  // The lattice's costs are in the result already. Being deterministic, it adds no ambiguity.
  lattice = fst::determinize(fst::remove_weights(std::move(lattice)), limit);
  for (std::size_t layer = 1; layer < layer_count; ++layer) {
    result = intersect_pairs(std::move(result), join_layer(layer), limit);
  }
  return result;
}

}  // namespace langdu::trees
