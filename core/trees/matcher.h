#pragma once

#include <cstdint>

#include "core/rules/dfa.h"
#include "core/trees/tree.h"

namespace langdu::trees {

/// The automaton of a question's strings themselves, anchored where it starts to read.
struct Matcher {
  enum class Reading : std::uint8_t { kForwards, kBackwards };

  Matcher(rules::Compiler& compiler, const Question& question, Reading reading);

  bool accepts(std::uint32_t state) const { return dfa.values[state] != 0; }

  rules::Dfa dfa;
  std::uint32_t dead = 0;  ///< The state from which nothing is accepted.
};

}  // namespace langdu::trees
