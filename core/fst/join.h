#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/fst/interner.h"
#include "core/fst/machine.h"

namespace langdu::fst {

/// The composition of two machines, computed as it is read. Application and intersection are the
/// cases in which one or both are acceptors (Pereira, Riley and Sproat 1994, section 2).
///
/// Between two matched labels the left machine makes all its epsilon moves before the right one
/// makes any, so each pair of paths gives one path and sums of weights stay right.
///
/// A state with m and n arcs, m <= n, costs O(m log n) and the arcs that it gets. Both operands
/// must outlive the join. Nest a cascade to the left, from its input: ((O ∘ A) ∘ D) ∘ M.
template <class W>
class Join final : public LazyMachine<W> {
 public:
  /// The limit bounds `expand_all`, and the arcs of any one state, which can be m times n.
  Join(Machine<W>& left, Machine<W>& right, const Limit& limit = {})
      : left_(left), right_(right), limit_(limit) {}

  StateId start() override;
  W final_weight(StateId state) override;

  /// The same as `materialize`, without caching each state on the way.
  Fst<W> expand_all();

 private:
  static constexpr const char* kOperation = "composition";

  enum class Filter : std::uint32_t { kEitherMayMove, kLeftMustWait };
  struct Pair {
    StateId left;
    StateId right;
    Filter filter;
  };

  void expand(StateId state, std::vector<Arc<W>>& arcs) override;

  /// These list one side's arcs and look up the other's. They add every move but those of the right
  /// machine alone, and return how many arcs of the left state write nothing.
  std::size_t follow_left(const Pair& pair, std::vector<Arc<W>>& arcs);
  std::size_t follow_right(const Pair& pair, std::vector<Arc<W>>& arcs);

  void move_left(const Pair& pair, const Arc<W>& left, std::vector<Arc<W>>& arcs);
  void move_both(const Arc<W>& left, const Arc<W>& right, std::vector<Arc<W>>& arcs);
  StateId state_of(const Pair& pair) { return state_at(pairs_.intern(pair).id); }

  Machine<W>& left_;
  Machine<W>& right_;
  Limit limit_;
  Interner<Pair> pairs_;
};

/// The whole join, trimmed.
template <class W>
Fst<W> compose(const Fst<W>& left, const Fst<W>& right, const Limit& limit = {});

/// Throws Fault::kArgument unless both are acceptors.
template <class W>
Fst<W> intersect(const Fst<W>& left, const Fst<W>& right, const Limit& limit = {});

/// The trimmed acceptor of all that a transducer writes for a string.
template <class W>
Fst<W> transduce(std::span<const Label> input, Machine<W>& transducer, const Limit& limit = {});

template <class W>
Fst<W> transduce(std::span<const Label> input, const Fst<W>& transducer, const Limit& limit = {});

}  // namespace langdu::fst
