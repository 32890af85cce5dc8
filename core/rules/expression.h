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

/// The same symbols in ascending ranges that do not touch.
std::vector<SymbolRange> merged(std::vector<SymbolRange> ranges);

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

/// The rule's change, then those of its contexts that it has.
std::vector<ExpressionPtr> expressions_of(const Rule& rule);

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

  Expression(Operator kind, const Place& start) : op(kind), place(start) {}

  Operator op;
  Place place;
  std::vector<ExpressionPtr> operands;
  std::size_t height = 0;  ///< Of the tree below, which bounds the recursion of those who walk it.
  bool has_start = false;  ///< Whether `^` occurs, other than in the context of a rewrite.
  bool has_end = false;

  SymbolString string;              ///< kString
  std::vector<SymbolRange> ranges;  ///< kSet, merged
  bool negated = false;             ///< kSet
  double cost = 0;                  ///< kCost
  std::size_t least = 0;            ///< kRepeat
  std::size_t most = 0;             ///< kRepeat
  Rule rule;                        ///< kRewrite, whose operands are the rule's expressions
};

}  // namespace langdu::rules
