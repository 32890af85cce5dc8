#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "core/fst/fst.h"

namespace langdu::fst {

// The rational operations (Pereira, Riley and Sproat 1994, table 1). Each is linear in what it adds
// to its first argument, and may add epsilon arcs.

/// Maps one string to another. The shorter is padded with epsilons at its end.
template <class W>
Fst<W> singleton(std::span<const Label> input, std::span<const Label> output, W weight = W::one());

/// Accepts one string, which may be empty.
template <class W>
Fst<W> acceptor(std::span<const Label> labels, W weight = W::one()) {
  return singleton(labels, labels, weight);
}

/// Accepts any one of the labels.
template <class W>
Fst<W> any_of(std::span<const Label> labels);

/// Accepts every string over the alphabet, in one state.
template <class W>
Fst<W> universal(std::span<const Label> alphabet);

/// Multiplies the weight of every path.
template <class W>
Fst<W> scale(Fst<W> fst, W weight);

/// The union. Also looks once at each arc of `first`, so sum many machines at once.
template <class W>
Fst<W> sum(Fst<W> first, const Fst<W>& second);

template <class W>
using Fsts = std::vector<Fst<W>>;

template <class W>
Fst<W> sum(const Fsts<W>& terms);

/// Also looks once at each state of `first`.
template <class W>
Fst<W> concatenate(Fst<W> first, const Fst<W>& second);

/// `count` copies in a row; for 0, the empty string.
template <class W>
Fst<W> power(const Fst<W>& fst, std::size_t count);

/// The sum of all powers: Kleene's star.
template <class W>
Fst<W> closure(Fst<W> fst);

/// The sum of all powers but the zeroth.
template <class W>
Fst<W> positive_closure(Fst<W> fst);

/// The sum with the empty string.
template <class W>
Fst<W> zero_or_one(Fst<W> fst);

}  // namespace langdu::fst
