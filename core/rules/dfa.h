#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "core/fst/interner.h"
#include "core/rules/transducer.h"

namespace langdu::rules {

/// A complete deterministic automaton as a table, with a value at each state (a Moore machine).
struct Dfa {
  std::size_t size() const { return values.size(); }
  std::uint32_t step(std::uint32_t state, std::size_t label) const {
    return next[state * width + label];
  }

  std::size_t width = 0;
  std::uint32_t start = 0;
  std::vector<std::uint32_t> next;
  std::vector<std::uint32_t> values;
};

/// A Dfa whose states stand for sequences of numbers, such as pairs or subsets of other states.
struct Exploration {
  Dfa dfa;
  fst::SequenceInterner<std::uint32_t> keys;
};

using Key = std::vector<std::uint32_t>;

/// Appends to its last argument the key that follows a key on a label.
using Successor = std::function<void(const Key&, std::size_t, Key&)>;

/// All that can be reached from `start`, with the value 0. Throws Fault::kLimit past the limit.
Exploration explore(const Key& start, std::size_t width, const Successor& successor,
                    const fst::Limit& limit = kSizeLimit);

/// The value is 1 after a string that the acceptor takes at any cost, and 0 otherwise.
Dfa tabulate(Transducer acceptor, std::size_t width);

/// Accepts the strings, of labels from kOtherClass up, after which the value is not 0.
Transducer acceptor_of(const Dfa& dfa);

/// Runs both at once. Minimal.
Dfa product(const Dfa& first, const Dfa& second,
            const std::function<std::uint32_t(std::uint32_t, std::uint32_t)>& value);

/// The fewest states that give the same values, the start being state 0. Moore's refinement takes
/// O(states × width) for each symbol of the longest string needed to tell two states apart.
Dfa minimized(const Dfa& dfa);

}  // namespace langdu::rules
