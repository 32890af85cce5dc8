#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "core/fst/frozen_fst.h"
#include "core/fst/fst.h"
#include "core/fst/interner.h"

namespace langdu::fst {

/// A transducer as joins and searches see it: one state at a time, so that it need never exist as a
/// whole. It fills caches as it is read, so each thread needs its own. The arcs that it returns
/// last as long as it does.
template <class W>
class Machine {
 public:
  Machine() = default;
  Machine(const Machine&) = delete;
  Machine& operator=(const Machine&) = delete;
  virtual ~Machine();

  /// kNoState if it accepts nothing.
  virtual StateId start() = 0;
  virtual W final_weight(StateId state) = 0;
  virtual Arcs<W> arcs(StateId state) = 0;

  /// The arcs that have `label`, which may be epsilon, on `side`. By default a binary search, in a
  /// sorted copy if need be.
  virtual Arcs<W> matches(StateId state, Side side, Label label);

  /// A join lists the arcs of the state with the smaller fan-out and asks the other for matches. A
  /// machine that can match a label but not cheaply list its arcs, such as an n-gram model with
  /// back-off, overrides `matches` and returns SIZE_MAX here.
  virtual std::size_t fan_out(StateId state) { return arcs(state).size(); }

 protected:
  virtual bool is_sorted(StateId /*state*/, Side /*side*/) { return false; }

  /// A copy that lasts as long as the machine.
  EditableArcs<W> keep(Arcs<W> arcs);

 private:
  std::vector<std::vector<Arc<W>>> blocks_;
  Interner<std::uint64_t> sorted_keys_;
  std::vector<Arcs<W>> sorted_copies_;
};

/// The base for a machine that computes each state's arcs once, when they are first wanted. Number
/// its states densely, as an Interner does.
template <class W>
class LazyMachine : public Machine<W> {
 public:
  Arcs<W> arcs(StateId state) final;

  /// How many states have had their arcs computed.
  std::size_t expanded_count() const { return expanded_count_; }

 protected:
  /// Appends the arcs of `state`, in any order.
  virtual void expand(StateId state, std::vector<Arc<W>>& arcs) = 0;

  bool is_sorted(StateId /*state*/, Side side) final { return side == Side::kInput; }

 private:
  std::vector<std::optional<Arcs<W>>> expanded_;
  std::vector<Arc<W>> scratch_;
  std::size_t expanded_count_ = 0;
};

/// A stored machine as a Machine, in constant time. What it views must outlive it, unchanged.
template <class W>
class View final : public Machine<W> {
 public:
  explicit View(const Fst<W>& fst) : fst_(&fst) {}
  explicit View(const FrozenFst<W>& frozen) : frozen_(&frozen) {}
  explicit View(Fst<W>&&) = delete;
  explicit View(FrozenFst<W>&&) = delete;

  StateId start() override { return fst_ ? fst_->start() : frozen_->start(); }
  W final_weight(StateId state) override {
    return fst_ ? fst_->final_weight(state) : frozen_->final_weight(state);
  }
  Arcs<W> arcs(StateId state) override { return fst_ ? fst_->arcs(state) : frozen_->arcs(state); }

 private:
  bool is_sorted(StateId state, Side side) override {
    return fst_ ? fst_->is_sorted(state, side) : side == Side::kInput;
  }

  const Fst<W>* fst_ = nullptr;
  const FrozenFst<W>* frozen_ = nullptr;
};

/// All that can be reached from the start, not trimmed. Linear in the size of the result.
template <class W>
Fst<W> materialize(Machine<W>& machine, const Limit& limit = {});

}  // namespace langdu::fst
