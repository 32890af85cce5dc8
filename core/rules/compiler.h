#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <span>
#include <vector>

#include "core/rules/alphabet.h"
#include "core/rules/dfa.h"
#include "core/rules/rule_file.h"
#include "core/rules/transducer.h"

namespace langdu::rules {

enum class ContextSide : std::uint8_t { kLeft, kRight };

/// The expressions of all the file's rules and exports.
std::vector<ExpressionPtr> expressions_of(const RuleFile& file);

/// Turns expressions and rules into optimized machines over the classes of one alphabet. Errors
/// name the place in the rule file, which must outlive the compiler.
class Compiler {
 public:
  /// For the file's rules and exports.
  explicit Compiler(const RuleFile& file) : Compiler(file, expressions_of(file)) {}

  /// For just these expressions of the file. Fewer expressions make fewer classes and arcs.
  Compiler(const RuleFile& file, std::vector<ExpressionPtr> expressions);

  const Alphabet& alphabet() const { return alphabet_; }

  /// `^` and `$` become kEdgeClass.
  Transducer compile(const Expression& expression);
  Transducer compile(const Rule& rule);

  /// As `compile`, but throws if the expression rewrites.
  Transducer acceptor(const Expression& node);

  /// The composition of the rules, in order.
  Transducer compile(std::span<const Rule> cascade);

  /// Reads a string towards a match, from the start for a left context and from the end for a right
  /// one. Its value is 1 wherever the context holds.
  Dfa compile(const Context& context, ContextSide side);

 private:
  void count_uses(const Expression& node);
  Transducer machine(const Expression& node);
  Transducer operand(const Expression& node, std::size_t index);
  Transducer apply(const Expression& node, std::vector<Transducer> operands) const;
  Dfa ends_with(const Expression& strings, ContextSide side);
  void check_written(const Transducer& machine, bool may_copy) const;

  std::vector<ExpressionPtr> expressions_;
  Alphabet alphabet_;
  std::map<const Expression*, std::size_t> uses_;
  std::map<const Expression*, Transducer> shared_;
};

/// Runs `action`, and puts `place` before the message of an Error from it.
template <class Action>
auto blaming(const Place& place, Action action) {
  try {
    return action();
  } catch (const Error& error) {
    throw Error(error.fault(), Error(place, error.what()).what());
  }
}

}  // namespace langdu::rules
