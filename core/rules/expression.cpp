#include "core/rules/expression.h"

#include <algorithm>

namespace langdu::rules {

std::vector<SymbolRange> merged(std::vector<SymbolRange> ranges) {
  std::sort(ranges.begin(), ranges.end(),
            [](SymbolRange a, SymbolRange b) { return a.first < b.first; });
  std::vector<SymbolRange> result;
  for (const SymbolRange range : ranges) {
    if (result.empty() || range.first > result.back().last + 1) result.push_back(range);
    result.back().last = std::max(result.back().last, range.last);
  }
  return result;
}

std::vector<ExpressionPtr> expressions_of(const Rule& rule) {
  std::vector<ExpressionPtr> expressions{rule.change, rule.left.required, rule.left.forbidden,
                                         rule.right.required, rule.right.forbidden};
  std::erase(expressions, nullptr);
  return expressions;
}

}  // namespace langdu::rules
