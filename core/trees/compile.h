#pragma once

#include <span>
#include <vector>

#include "core/trees/forest.h"

namespace langdu::trees {

/// A leaf as a weighted rule: symbol → outcomes / left _ right. Its contexts are the intersections
/// of the questions on its path, or of their complements.
struct LeafRule {
  ClassId symbol;
  std::span<const Outcome> outcomes;
  rules::Dfa left;
  rules::Dfa right;
};

/// The compiler of Sproat and Riley (1996, section 4). Its machines read one class on each arc, so
/// they can be intersected as acceptors of pairs. Their size can grow exponentially with the reach
/// of the questions and the number of trees: past the limit it throws Fault::kLimit, and a
/// LazyForest is the way to go on. The forest must outlive it.
class TreeCompiler {
 public:
  explicit TreeCompiler(const Forest& forest, const fst::Limit& limit = rules::kSizeLimit)
      : forest_(forest), compiler_(forest.compiler()), limit_(limit) {}

  /// In the order of the leaves.
  std::vector<LeafRule> rules_of(const Tree& tree);

  /// A surface coercion rule: in its context the symbol must become one of the outcomes, and
  /// elsewhere any symbol may become whatever some leaf allows it, at no cost.
  rules::Transducer compile(const LeafRule& rule) const;

  /// The intersection of its leaves' rules.
  rules::Transducer compile(const Tree& tree);

  /// The intersection of all trees.
  rules::Transducer compile();

 private:
  void collect_rules(const Tree& tree, std::size_t at, LeafRule rule, std::vector<LeafRule>& found);

  const Forest& forest_;
  rules::Compiler compiler_;
  fst::Limit limit_;
};

/// The pairs of strings that both relate, with the sum of their costs. Precondition: every arc of
/// both reads a label.
rules::Transducer intersect_pairs(rules::Transducer first, rules::Transducer second,
                                  const fst::Limit& limit);

}  // namespace langdu::trees
