#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "core/error.h"

namespace langdu::rules {

/// A Unicode character or, from kFirstNamedSymbol up, one of a rule file's names such as <word>.
using Symbol = char32_t;
using SymbolString = std::u32string;
inline constexpr Symbol kFirstNamedSymbol = 0x110000;

/// Both ends are included.
struct SymbolRange {
  Symbol first;
  Symbol last;
};

enum class Direction : std::uint8_t { kLeftToRight, kRightToLeft, kSimultaneous };

struct Expression;
using ExpressionPtr = std::shared_ptr<const Expression>;

/// What must, and what must not, stand on one side of a match. Either may be null.
struct Context {
  ExpressionPtr required;
  ExpressionPtr forbidden;
};

/// φ → ψ / λ _ ρ, where `change` is the relation φ × ψ.
struct Rule {
  std::string name;
  Place place;
  ExpressionPtr change;
  Context left;
  Context right;
  Direction direction = Direction::kLeftToRight;
  bool optional = false;
};

enum class Operator : std::uint8_t {
  kString,
  kSet,
  kStart,
  kEnd,
  kCost,
  kRepeat,
  kCross,
  kConcatenate,
  kSubtract,
  kIntersect,
  kUnion,
  kCompose,
  kInput,
  kOutput,
  kInvert,
  kReverse,
  kRewrite,
};

/// A node of a parsed expression. All uses of a definition share its node, so it is compiled once.
struct Expression {
  static constexpr std::size_t kUnbounded = SIZE_MAX;

  Operator op = Operator::kString;
  Place place;
  std::vector<ExpressionPtr> operands;
  std::size_t height = 0;  ///< Of the tree below, which bounds the recursion of those who walk it.

  SymbolString string;              ///< kString
  std::vector<SymbolRange> ranges;  ///< kSet
  bool negated = false;             ///< kSet
  double cost = 0;                  ///< kCost
  std::size_t least = 0;            ///< kRepeat
  std::size_t most = 0;             ///< kRepeat
  Rule rule;                        ///< kRewrite, whose operands are the rule's expressions
};

}  // namespace langdu::rules
