#pragma once

#include "core/rules/expression.h"
#include "core/rules/scanner.h"
#include "core/rules/scope.h"

namespace langdu::rules {

/// Parses the atoms that spell out symbols, inside which names mean nothing.
class LiteralParser {
 public:
  LiteralParser(Scanner& scanner, Scope& scope) : scanner_(scanner), scope_(scope) {}

  static bool begins_literal(char32_t character);

  /// A string, a named symbol, a set, `.`, `^`, `$` or a cost. Precondition: one begins here.
  ExpressionPtr literal();

  /// These begin at the `{` that follows the keyword.
  ExpressionPtr words();
  ExpressionPtr table();

 private:
  SymbolString quoted();
  Symbol escaped();
  Symbol code_point();
  Symbol named();
  Symbol set_member(const Place& start);
  ExpressionPtr set();
  ExpressionPtr cost();
  ExpressionPtr word();
  ExpressionPtr row();

  Scanner& scanner_;
  Scope& scope_;
};

}  // namespace langdu::rules
