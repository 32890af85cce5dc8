#pragma once

#include <cstddef>
#include <deque>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "core/rules/expression.h"
#include "core/rules/scanner.h"
#include "core/text/text_file.h"

namespace langdu::rules {

/// A definition with parameters is parsed anew for each list of arguments.
struct Definition {
  Place place;
  std::vector<std::string_view> parameters;
  Scanner body;
  std::map<std::vector<ExpressionPtr>, ExpressionPtr> values;
};

/// All that the parser has gathered from a rule file and its imports.
struct Scope {
  /// Checks the limits on the number and the height of nodes.
  ExpressionPtr add(Expression node);
  ExpressionPtr add(Operator op, const Place& place, std::vector<ExpressionPtr> operands = {});
  ExpressionPtr add_string(SymbolString string, const Place& place);

  /// Merges the choices of one symbol into a set, so that they can share a class.
  ExpressionPtr add_union(const std::vector<ExpressionPtr>& choices, const Place& place);

  Symbol named_symbol(const std::string& name);

  std::deque<TextFile> files;  ///< A deque, because places and scanners point into its strings.
  std::map<std::string, Definition, std::less<>> definitions;
  std::map<std::string, ExpressionPtr, std::less<>> exports;
  std::vector<Rule> rules;
  std::vector<std::string> symbol_names;
  std::size_t node_count = 0;
};

}  // namespace langdu::rules
