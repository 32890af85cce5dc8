#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "core/fst/semiring.h"

namespace langdu::fst {

/// A symbol: a code point, or a number from a SymbolTable.
using Label = std::uint32_t;
using Labels = std::vector<Label>;
inline constexpr Label kEpsilon = 0;

/// States are numbered from 0 in the order in which they are added.
enum class StateId : std::uint32_t {};
inline constexpr StateId kNoState{0xFFFFFFFF};

constexpr std::uint32_t index_of(StateId state) { return static_cast<std::uint32_t>(state); }
constexpr StateId state_at(std::size_t index) { return static_cast<StateId>(index); }

enum class Side : std::uint8_t { kInput, kOutput };

template <class W>
struct Arc {
  Label input = kEpsilon;
  Label output = kEpsilon;
  W weight = W::one();
  StateId next = kNoState;

  constexpr Label label(Side side) const { return side == Side::kInput ? input : output; }
  constexpr bool is_epsilon() const { return input == kEpsilon && output == kEpsilon; }
  friend constexpr bool operator==(const Arc&, const Arc&) = default;
};
static_assert(sizeof(Arc<Tropical>) == 16);

template <class W>
using Arcs = std::span<const Arc<W>>;

template <class W>
using EditableArcs = std::span<Arc<W>>;

/// Those of `arcs`, which are sorted by `side`, that have `label` there. A binary search.
template <class W>
Arcs<W> arcs_labelled(Arcs<W> arcs, Side side, Label label) {
  const auto first = std::partition_point(
      arcs.begin(), arcs.end(), [=](const Arc<W>& arc) { return arc.label(side) < label; });
  auto last = first;
  while (last != arcs.end() && last->label(side) == label) ++last;
  return {first, last};
}

/// The states from 0 up to a count, for a range-based loop.
class StateRange {
 public:
  struct Iterator {
    std::size_t index;
    StateId operator*() const { return state_at(index); }
    void operator++() { ++index; }
    bool operator==(const Iterator&) const = default;
  };

  explicit StateRange(std::size_t count) : count_(count) {}
  static Iterator begin() { return {0}; }
  Iterator end() const { return {count_}; }

 private:
  std::size_t count_;
};

/// A value for each state.
template <class T>
class PerState {
 public:
  PerState() = default;
  explicit PerState(std::size_t count, const T& value = T()) : values_(count, value) {}

  decltype(auto) operator[](StateId state) { return values_[index_of(state)]; }
  decltype(auto) operator[](StateId state) const { return values_[index_of(state)]; }
  std::size_t size() const { return values_.size(); }
  void push_back(T value) { values_.push_back(std::move(value)); }

 private:
  std::vector<T> values_;
};

/// Bounds an operation that may not terminate. Beyond either bound it throws Fault::kLimit.
struct Limit {
  std::size_t states = 2'000'000;
  /// Arcs of the result, and whatever else the operation must remember for its states.
  std::size_t arcs = 50'000'000;

  void check(const char* operation, std::size_t state_count, std::size_t arc_count) const {
    if (state_count > states || arc_count > arcs) fail(operation, state_count > states);
  }

 private:
  [[noreturn]] void fail(const char* operation, bool by_states) const;
};

}  // namespace langdu::fst
