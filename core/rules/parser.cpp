#include "core/rules/parser.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "core/rules/literals.h"

namespace langdu::rules {
namespace {

constexpr std::size_t kDeepestNesting = 50;
constexpr std::size_t kGreatestCount = 1000;

constexpr std::array<std::string_view, 5> kClauseWords{"let", "export", "rule", "import", "unless"};
constexpr std::array<std::string_view, 3> kAtomWords{"words", "table", "rewrite"};
constexpr std::array<std::pair<std::string_view, Operator>, 4> kFunctions{{
    {"input", Operator::kInput},
    {"output", Operator::kOutput},
    {"invert", Operator::kInvert},
    {"reverse", Operator::kReverse},
}};

bool begins_clause(std::string_view name) {
  return std::count(kClauseWords.begin(), kClauseWords.end(), name) > 0;
}

void check_edges(const ExpressionPtr& part, bool may_start, bool may_end) {
  if (!part) return;
  if (part->has_start && !may_start) throw Error(part->place, "^ belongs in a left context");
  if (part->has_end && !may_end) throw Error(part->place, "$ belongs in a right context");
}

}  // namespace

bool is_keyword(std::string_view name) {
  return begins_clause(name) || std::count(kAtomWords.begin(), kAtomWords.end(), name) > 0 ||
         std::any_of(kFunctions.begin(), kFunctions.end(),
                     [name](const auto& function) { return function.first == name; });
}

Parser::Parser(Scanner& scanner, Scope& scope, Arguments arguments, std::size_t depth)
    : scanner_(scanner), scope_(scope), arguments_(std::move(arguments)), depth_(depth) {}

ExpressionPtr Parser::expression() {
  if (++depth_ > kDeepestNesting) {
    throw Error(scanner_.token_place(),
                fmt::format("brackets are nested more than {} deep", kDeepestNesting));
  }
  ExpressionPtr result = alternatives();
  for (Place place = scanner_.token_place(); scanner_.accept(">>");
       place = scanner_.token_place()) {
    result = scope_.add(Operator::kCompose, place, {result, alternatives()});
  }
  --depth_;
  return result;
}

ExpressionPtr Parser::alternatives() {
  const Place place = scanner_.token_place();
  scanner_.accept("|");
  std::vector<ExpressionPtr> choices{restriction()};
  while (scanner_.accept("|")) choices.push_back(restriction());
  return choices.size() == 1 ? choices[0] : scope_.add_union(choices, place);
}

ExpressionPtr Parser::restriction() {
  ExpressionPtr result = sequence();
  while (!scanner_.sees("->") && (scanner_.sees("-") || scanner_.sees("&"))) {
    const Place place = scanner_.place();
    const Operator op = scanner_.take() == '-' ? Operator::kSubtract : Operator::kIntersect;
    result = scope_.add(op, place, {result, sequence()});
  }
  return result;
}

ExpressionPtr Parser::sequence() {
  const Place place = scanner_.token_place();
  std::vector<ExpressionPtr> parts{cross()};
  while (sees_atom()) parts.push_back(cross());
  return parts.size() == 1 ? parts[0] : scope_.add(Operator::kConcatenate, place, std::move(parts));
}

ExpressionPtr Parser::cross() {
  ExpressionPtr input = repetition();
  const Place place = scanner_.token_place();
  if (!scanner_.accept(":")) return input;
  return scope_.add(Operator::kCross, place, {input, repetition()});
}

ExpressionPtr Parser::repetition() {
  for (ExpressionPtr result = atom();;) {
    Expression node(Operator::kRepeat, scanner_.token_place());
    if (!repeat_counts(node)) return result;
    node.operands = {result};
    result = scope_.add(std::move(node));
  }
}

bool Parser::repeat_counts(Expression& node) {
  const auto counts = [&node](std::size_t least, std::size_t most) {
    node.least = least;
    node.most = most;
    return true;
  };
  if (scanner_.accept("*")) return counts(0, Expression::kUnbounded);
  if (scanner_.accept("+")) return counts(1, Expression::kUnbounded);
  if (scanner_.accept("?")) return counts(0, 1);
  if (!scanner_.accept("{")) return false;
  const std::size_t least = scanner_.take_count();
  const bool has_range = scanner_.accept(",");
  const bool unbounded = has_range && scanner_.sees("}");
  const std::size_t most = has_range && !unbounded ? scanner_.take_count() : least;
  scanner_.expect("}");
  if (least > most || most > kGreatestCount) {
    throw Error(node.place, fmt::format("counts must rise, and be at most {}", kGreatestCount));
  }
  return counts(least, unbounded ? Expression::kUnbounded : most);
}

bool Parser::sees_atom() {
  const std::string_view name = scanner_.peek_name();
  if (!name.empty()) return !begins_clause(name);
  return scanner_.peek() == '(' || LiteralParser::begins_literal(scanner_.peek());
}

ExpressionPtr Parser::atom() {
  if (!sees_atom()) scanner_.fail_expecting("an expression");
  if (!scanner_.peek_name().empty()) return named_atom();
  if (!scanner_.accept("(")) return LiteralParser(scanner_, scope_).literal();
  ExpressionPtr inner = expression();
  scanner_.expect(")");
  return inner;
}

ExpressionPtr Parser::named_atom() {
  const Place place = scanner_.place();
  const std::string_view name = scanner_.take_name();
  if (name == "words") return LiteralParser(scanner_, scope_).words();
  if (name == "table") return LiteralParser(scanner_, scope_).table();
  if (name == "rewrite") return rewrite(place);
  for (const auto& [function, op] : kFunctions) {
    if (name != function) continue;
    scanner_.expect("(");
    const ExpressionPtr operand = expression();
    scanner_.expect(")");
    return scope_.add(op, place, {operand});
  }
  if (const auto found = arguments_.find(name); found != arguments_.end()) return found->second;
  const auto found = scope_.definitions.find(name);
  if (found == scope_.definitions.end()) {
    throw Error(place, fmt::format("{0} is not defined; for those letters, write \"{0}\"", name));
  }
  return call(found->second, place);
}

ExpressionPtr Parser::call(Definition& definition, const Place& place) {
  std::vector<ExpressionPtr> values;
  if (!definition.parameters.empty()) {
    scanner_.expect("(");
    do {
      values.push_back(expression());
    } while (scanner_.accept(","));
    scanner_.expect(")");
  }
  if (values.size() != definition.parameters.size()) {
    throw Error(place, fmt::format("the definition has {} parameters, but this use gives {}",
                                   definition.parameters.size(), values.size()));
  }
  ExpressionPtr& value = definition.values[values];
  if (value) return value;
  Arguments arguments;
  for (std::size_t i = 0; i < values.size(); ++i) arguments[definition.parameters[i]] = values[i];
  Scanner body = definition.body;
  return value = Parser(body, scope_, std::move(arguments), depth_).expression();
}

ExpressionPtr Parser::rewrite(const Place& place) {
  Expression node(Operator::kRewrite, place);
  scanner_.expect("(");
  node.rule.place = place;
  rule_body(node.rule);
  if (scanner_.accept(",")) options(node.rule);
  scanner_.expect(")");
  node.operands = expressions_of(node.rule);
  return scope_.add(std::move(node));
}

Rule Parser::rule() {
  Rule result;
  result.place = scanner_.token_place();
  if (!scanner_.peek_name().empty()) result.name = scanner_.take_name();
  if (scanner_.accept("(")) {
    options(result);
    scanner_.expect(")");
  }
  scanner_.expect(":");
  rule_body(result);
  return result;
}

void Parser::rule_body(Rule& rule) {
  rule.change = expression();
  if (const Place arrow = scanner_.token_place(); scanner_.accept("->")) {
    rule.change = scope_.add(Operator::kCross, arrow, {rule.change, expression()});
  }
  if (scanner_.accept("/")) {
    rule.left.required = context_side();
    scanner_.expect("_");
    rule.right.required = context_side();
  }
  while (scanner_.accept_name("unless")) exception(rule);
  check_edges(rule.change, false, false);
  for (const ExpressionPtr& left : {rule.left.required, rule.left.forbidden})
    check_edges(left, true, false);
  for (const ExpressionPtr& right : {rule.right.required, rule.right.forbidden})
    check_edges(right, false, true);
}

void Parser::options(Rule& rule) {
  do {
    const Place place = scanner_.token_place();
    std::string option(scanner_.take_name());
    while (!scanner_.peek_name().empty()) option.append(" ").append(scanner_.take_name());
    if (option == "optional" || option == "obligatory") {
      rule.optional = option == "optional";
    } else if (option == "left to right") {
      rule.direction = Direction::kLeftToRight;
    } else if (option == "right to left") {
      rule.direction = Direction::kRightToLeft;
    } else if (option == "simultaneous") {
      rule.direction = Direction::kSimultaneous;
    } else {
      throw Error(
          place,
          "the options are optional, obligatory, left to right, right to left and simultaneous");
    }
  } while (scanner_.accept(","));
}

void Parser::exception(Rule& rule) {
  const Place place = scanner_.token_place();
  const ExpressionPtr left = context_side();
  scanner_.expect("_");
  const ExpressionPtr right = context_side();
  if ((left == nullptr) == (right == nullptr)) {
    throw Error(place, "unless takes one side: 'unless L _' or 'unless _ R'");
  }
  ExpressionPtr& forbidden = left ? rule.left.forbidden : rule.right.forbidden;
  const ExpressionPtr& added = left ? left : right;
  forbidden = forbidden ? scope_.add_union({forbidden, added}, place) : added;
}

ExpressionPtr Parser::context_side() { return sees_atom() ? expression() : nullptr; }

}  // namespace langdu::rules
