#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <utility>
#include <vector>

#include "core/fst/machine.h"
#include "core/trees/forest.h"
#include "core/trees/matcher.h"

namespace langdu::trees {

/// A forest's transducer, built only as far as a join asks for it (Sproat and Riley 1996, footnote
/// 5). A state holds the left contexts that are under way, and the promises about right contexts
/// that earlier arcs made by choosing a leaf. A path that breaks a promise ends.
///
/// It covers one layer: the first tree of each symbol, or the second, and so on. For most forests
/// that is all; `realize` intersects the layers. The forest must outlive it.
class LazyForest final : public fst::Machine<fst::Tropical> {
 public:
  explicit LazyForest(const Forest& forest, std::size_t layer = 0);

  fst::StateId start() override { return fst::state_at(0); }
  fst::Tropical final_weight(fst::StateId state) override;
  fst::Arcs<fst::Tropical> arcs(fst::StateId state) override;
  fst::Arcs<fst::Tropical> matches(fst::StateId state, fst::Side side, fst::Label label) override;
  std::size_t fan_out(fst::StateId /*state*/) override { return SIZE_MAX; }

 private:
  using Arcs = std::vector<fst::Arc<fst::Tropical>>;

  /// A question's matcher part of the way through its strings.
  struct Item {
    QuestionId question;
    std::uint32_t state;
    std::uint32_t must_match;  ///< For a promise.

    bool operator==(const Item&) const = default;
  };
  using Items = std::vector<Item>;

  struct State {
    std::uint32_t history;
    std::uint32_t promises;
  };

  /// What the arcs that read one label from one state have in common.
  struct Move {
    fst::Label label;
    std::uint32_t history;
    std::uint32_t next_history;
  };

  const Tree* tree_of(fst::Label label) const;
  std::uint32_t id_of(Items items);
  Items items_of(std::uint32_t id) const { return {sets_[id].begin(), sets_[id].end()}; }

  std::uint32_t advance_history(std::uint32_t history, fst::Label label);
  bool holds_in(std::uint32_t history, QuestionId question) const;

  /// Adds the promise unless it is kept already. False if it is broken.
  bool promise(const Item& item, Items& promises) const;

  Arcs arcs_reading(State state, fst::Label label);
  void descend(const Move& move, std::size_t at, const Items& promises, Arcs& arcs);
  fst::StateId target_of(const Move& move, const Items& promises);

  const Forest& forest_;
  std::size_t layer_;
  std::map<QuestionId, Matcher> matchers_;
  Items beginnings_;  // Of the left contexts.
  fst::SequenceInterner<Item> sets_;
  fst::Interner<State> states_;
  std::map<std::pair<std::uint32_t, fst::Label>, std::uint32_t> next_histories_;
  std::map<std::pair<fst::StateId, fst::Label>, fst::Arcs<fst::Tropical>> matches_;
  std::map<fst::StateId, fst::Arcs<fst::Tropical>> all_arcs_;
};

/// The composition of an acceptor of classes, such as a lattice, with the whole forest.
rules::Transducer realize(const Forest& forest, rules::Transducer lattice,
                          const fst::Limit& limit = {});

}  // namespace langdu::trees
