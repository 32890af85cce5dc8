#include "core/rules/scope.h"

#include <fmt/core.h>

#include <algorithm>
#include <memory>
#include <utility>

namespace langdu::rules {
namespace {

constexpr std::size_t kMostNodes = 300'000;
constexpr std::size_t kGreatestHeight = 200;

}  // namespace

ExpressionPtr Scope::add(Expression node) {
  if (++node_count > kMostNodes) {
    throw Error(node.place, fmt::format("the rules have more than {} parts", kMostNodes));
  }
  node.has_start = node.op == Operator::kStart;
  node.has_end = node.op == Operator::kEnd;
  for (const ExpressionPtr& operand : node.operands) {
    node.height = std::max(node.height, operand->height + 1);
    if (node.op == Operator::kRewrite) continue;
    node.has_start |= operand->has_start;
    node.has_end |= operand->has_end;
  }
  if (node.height > kGreatestHeight) {
    throw Error(node.place, fmt::format("operators are nested more than {} deep", kGreatestHeight));
  }
  return std::make_shared<const Expression>(std::move(node));
}

ExpressionPtr Scope::add(Operator op, const Place& place, std::vector<ExpressionPtr> operands) {
  Expression node(op, place);
  node.operands = std::move(operands);
  return add(std::move(node));
}

ExpressionPtr Scope::add_string(SymbolString string, const Place& place) {
  Expression node(Operator::kString, place);
  node.string = std::move(string);
  return add(std::move(node));
}

ExpressionPtr Scope::add_union(const std::vector<ExpressionPtr>& choices, const Place& place) {
  Expression set(Operator::kSet, place);
  std::vector<ExpressionPtr> others;
  for (const ExpressionPtr& choice : choices) {
    if (choice->op == Operator::kString && choice->string.size() == 1) {
      set.ranges.push_back({choice->string[0], choice->string[0]});
    } else if (choice->op == Operator::kSet && !choice->negated) {
      set.ranges.insert(set.ranges.end(), choice->ranges.begin(), choice->ranges.end());
    } else {
      others.push_back(choice);
    }
  }
  set.ranges = merged(std::move(set.ranges));
  if (!set.ranges.empty()) others.push_back(add(std::move(set)));
  return others.size() == 1 ? others[0] : add(Operator::kUnion, place, std::move(others));
}

Symbol Scope::named_symbol(const std::string& name) {
  const auto index =
      std::find(symbol_names.begin(), symbol_names.end(), name) - symbol_names.begin();
  if (static_cast<std::size_t>(index) == symbol_names.size()) symbol_names.push_back(name);
  return kFirstNamedSymbol + static_cast<Symbol>(index);
}

}  // namespace langdu::rules
