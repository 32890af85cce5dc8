#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/trees/forest.h"
#include "core/trees/frozen_forest.h"
#include "core/trees/interpreter.h"

namespace langdu::test {

/// A tree file with this text after its first line.
trees::Forest forest_of(std::string_view body);

/// From symbols separated by spaces.
std::vector<rules::ClassId> classes_of(const trees::Forest& forest, std::string_view symbols);

/// Holds the compiled forms of a forest to its interpreter. Each check returns the first difference
/// that it finds, or nothing.
class Agreement {
 public:
  explicit Agreement(const trees::Forest& forest);

  /// Every output and cost at every position.
  std::string check_tables(std::span<const rules::ClassId> text);

  /// `paths` must give the text just the outputs that the interpreter does, at their costs.
  /// Precondition: its arcs all read a label.
  std::string check_paths(std::span<const rules::ClassId> text,
                          const rules::Transducer& paths) const;

  /// The best outputs, separated by spaces.
  std::string best(std::string_view symbols) const;

 private:
  const trees::Forest& forest_;
  trees::Interpreter interpreter_;
  Image image_;
  trees::FrozenForest frozen_;
  trees::Scan scan_;
};

rules::Transducer string_of(std::span<const rules::ClassId> text);

}  // namespace langdu::test
