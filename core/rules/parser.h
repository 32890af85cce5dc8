#pragma once

#include <cstddef>
#include <map>
#include <string_view>
#include <vector>

#include "core/rules/expression.h"
#include "core/rules/scanner.h"
#include "core/rules/scope.h"

namespace langdu::rules {

bool is_keyword(std::string_view name);

/// Parses expressions and rules by recursive descent, one function for each level of precedence.
class Parser {
 public:
  using Arguments = std::map<std::string_view, ExpressionPtr>;

  Parser(Scanner& scanner, Scope& scope, Arguments arguments = {}, std::size_t depth = 0);

  ExpressionPtr expression();

  /// What stands between `rule` and the semicolon.
  Rule rule();

 private:
  ExpressionPtr alternatives();
  ExpressionPtr restriction();
  ExpressionPtr sequence();
  ExpressionPtr cross();
  ExpressionPtr repetition();
  ExpressionPtr atom();
  ExpressionPtr named_atom();
  ExpressionPtr call(Definition& definition, const Place& place);
  ExpressionPtr rewrite(const Place& place);
  bool sees_atom();
  bool repeat_counts(Expression& node);

  void rule_body(Rule& rule);
  void options(Rule& rule);
  void exception(Rule& rule);
  ExpressionPtr context_side();

  Scanner& scanner_;
  Scope& scope_;
  Arguments arguments_;
  std::size_t depth_;
};

}  // namespace langdu::rules
