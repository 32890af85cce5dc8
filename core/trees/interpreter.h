#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "core/trees/forest.h"
#include "core/trees/matcher.h"

namespace langdu::trees {

/// Uses the trees directly: it walks each from its root, and answers a question by reading outwards
/// from the symbol. This defines what the compiled forms must do. The forest must outlive it. Safe
/// to share between threads.
class Interpreter {
 public:
  explicit Interpreter(const Forest& forest);

  bool answer(QuestionId question, std::span<const ClassId> text, std::size_t position) const;

  /// What the symbol at `position` may become, in the order of its first tree's leaf. Empty if it
  /// has no tree, or its trees agree on nothing.
  std::vector<Outcome> outcomes(std::span<const ClassId> text, std::size_t position) const;

 private:
  const Forest& forest_;
  std::vector<Matcher> matchers_;
};

}  // namespace langdu::trees
