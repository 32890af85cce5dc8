#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "core/fst/arc.h"
#include "core/rules/class_map.h"
#include "core/rules/expression.h"

namespace langdu::rules {

/// The coarsest division of all symbols into classes such that some expressions treat the members
/// of a class alike. An arc that reads and writes the same class copies its symbol.
class Alphabet {
 public:
  /// Takes time in proportion to the sets of the expressions times the ranges that they cover.
  Alphabet(std::span<const ExpressionPtr> expressions, std::vector<std::string> symbol_names);

  ClassId class_of(Symbol symbol) const { return classes_[interval_of(symbol)]; }

  /// One more than the greatest class.
  std::size_t size() const { return members_.size(); }

  /// Empty for kOtherClass, whose members no expression lists.
  const std::vector<SymbolRange>& members(ClassId id) const { return members_[id]; }
  bool is_single(ClassId id) const;

  /// The classes that `.` matches, in order.
  fst::Labels labels() const;
  /// Precondition: `set` is one of the sets in the expressions.
  fst::Labels labels_of(const Expression& set) const;

  const std::vector<std::string>& symbol_names() const { return symbol_names_; }
  std::string text_of(Symbol symbol) const;

 private:
  std::size_t interval_of(Symbol symbol) const;

  std::vector<Symbol> starts_;  // Of the intervals that no range begins or ends within.
  std::vector<ClassId> classes_;
  std::vector<std::vector<SymbolRange>> members_;
  std::vector<std::string> symbol_names_;
};

}  // namespace langdu::rules
