#pragma once

#include <map>
#include <string>
#include <vector>

#include "core/rules/expression.h"

namespace langdu::test {

/// Each string with its least cost.
using Results = std::map<std::string, double>;

/// A rule over finite sets of ASCII strings, applied by scanning a string, with no automata.
struct DirectRule {
  struct Change {
    std::string from;
    std::string to;
    int cost = 0;
  };
  using Strings = std::vector<std::string>;

  /// The rule in the language of rule files.
  std::string text() const;
  Results apply(const Results& inputs) const;

  std::vector<Change> changes;
  /// In a context, `.` is any character and `^` and `$` are the ends.
  Strings left{""};
  Strings right{""};
  Strings not_left;
  Strings not_right;
  rules::Direction direction = rules::Direction::kLeftToRight;
  bool optional = false;
};

}  // namespace langdu::test
