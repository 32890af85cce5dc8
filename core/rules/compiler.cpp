#include "core/rules/compiler.h"

#include <utility>

#include "core/fst/complement.h"
#include "core/fst/invert.h"
#include "core/fst/join.h"
#include "core/fst/optimize.h"
#include "core/fst/project.h"
#include "core/fst/properties.h"
#include "core/fst/rational.h"
#include "core/fst/reverse.h"
#include "core/rules/cross_product.h"
#include "core/rules/rewrite.h"

namespace langdu::rules {
namespace {

Transducer repeat(const Transducer& body, std::size_t least, std::size_t most) {
  const bool unbounded = most == Expression::kUnbounded;
  const std::size_t copies = unbounded ? least + 1 : most;
  kSizeLimit.check("repetition", body.state_count() * copies, body.arc_count() * copies);
  if (unbounded && least == 0) return fst::closure(body);
  if (unbounded) return fst::concatenate(fst::power(body, least - 1), fst::positive_closure(body));
  Transducer tail = fst::power(body, 0);
  for (std::size_t i = least; i < most; ++i) tail = fst::zero_or_one(fst::concatenate(body, tail));
  return fst::concatenate(fst::power(body, least), tail);
}

Transducer concatenation(const std::vector<Transducer>& parts) {
  Transducer result = fst::acceptor<Weight>({});
  for (const Transducer& part : parts) result = fst::concatenate(std::move(result), part);
  return result;
}

}  // namespace

std::vector<ExpressionPtr> expressions_of(const RuleFile& file) {
  std::vector<ExpressionPtr> all;
  for (const Rule& rule : file.rules()) {
    for (const ExpressionPtr& expression : expressions_of(rule)) all.push_back(expression);
  }
  for (const auto& [name, expression] : file.exports()) all.push_back(expression);
  return all;
}

Compiler::Compiler(const RuleFile& file, std::vector<ExpressionPtr> expressions)
    : expressions_(std::move(expressions)), alphabet_(expressions_, file.symbol_names()) {
  for (const ExpressionPtr& expression : expressions_) count_uses(*expression);
}

void Compiler::count_uses(const Expression& node) {
  if (++uses_[&node] > 1) return;
  for (const ExpressionPtr& child : node.operands) count_uses(*child);
}

Transducer Compiler::compile(const Expression& expression) {
  Transducer result = machine(expression);
  if (shared_.contains(&expression)) return result;
  return blaming(expression.place, [&] { return fst::optimize(std::move(result), kSizeLimit); });
}

Transducer Compiler::compile(const Rule& rule) {
  const Transducer change = compile(*rule.change);
  const Dfa left = compile(rule.left, ContextSide::kLeft);
  const Dfa right = compile(rule.right, ContextSide::kRight);
  return blaming(rule.place, [&] {
    return fst::optimize(rewrite_transducer(change, left, right, rule.direction, rule.optional),
                         kSizeLimit);
  });
}

Transducer Compiler::compile(std::span<const Rule> cascade) {
  Transducer result = fst::universal<Weight>(alphabet_.labels());
  for (const Rule& rule : cascade) {
    const Transducer next = compile(rule);
    result = blaming(rule.place, [&] {
      return fst::optimize(fst::compose(result, next, kSizeLimit), kSizeLimit);
    });
  }
  return result;
}

Dfa Compiler::compile(const Context& context, ContextSide side) {
  const std::size_t width = alphabet_.size();
  Dfa required = context.required ? ends_with(*context.required, side)
                                  : Dfa{width, 0, std::vector<std::uint32_t>(width), {1}};
  if (!context.forbidden) return required;
  const Dfa forbidden = ends_with(*context.forbidden, side);
  return blaming(context.forbidden->place, [&] {
    return product(required, forbidden, [](auto wanted, auto barred) { return wanted & ~barred; });
  });
}

Dfa Compiler::ends_with(const Expression& strings, ContextSide side) {
  Transducer tail = acceptor(strings);
  if (side == ContextSide::kRight) tail = fst::reverse(tail);
  fst::Labels labels = alphabet_.labels();
  labels.push_back(kEdgeClass);
  Dfa dfa = blaming(strings.place, [&] {
    return tabulate(fst::concatenate(fst::universal<Weight>(labels), tail), alphabet_.size());
  });
  // Every string begins with the edge and has no other, so the table need not know of it.
  dfa.start = dfa.step(dfa.start, kEdgeClass);
  for (std::uint32_t state = 0; state < dfa.size(); ++state) {
    dfa.next[state * dfa.width + kEmptyClass] = dfa.next[state * dfa.width + kEdgeClass] = state;
  }
  return minimized(dfa);
}

// Only a machine that is used again is worth optimizing before it is part of a larger one.
Transducer Compiler::machine(const Expression& node) {
  if (const auto found = shared_.find(&node); found != shared_.end()) return found->second;
  const bool is_shared = uses_.at(&node) > 1;
  if (node.op == Operator::kRewrite) return shared_[&node] = compile(node.rule);
  std::vector<Transducer> operands;
  std::size_t states = 0;
  std::size_t arcs = 0;
  for (std::size_t i = 0; i < node.operands.size(); ++i) {
    operands.push_back(operand(node, i));
    states += operands.back().state_count();
    arcs += operands.back().arc_count();
    blaming(node.place, [&] { kSizeLimit.check("this expression", states, arcs); });
  }
  return blaming(node.place, [&] {
    Transducer result = apply(node, std::move(operands));
    if (is_shared) result = shared_[&node] = fst::optimize(std::move(result), kSizeLimit);
    return result;
  });
}

Transducer Compiler::acceptor(const Expression& node) {
  Transducer result = compile(node);
  if (!fst::is_acceptor(result)) {
    throw Error(node.place,
                "this must be a set of strings, but it rewrites; try input() or output()");
  }
  return result;
}

Transducer Compiler::operand(const Expression& node, std::size_t index) {
  const Expression& child = *node.operands[index];
  switch (node.op) {
    case Operator::kCross: return acceptor(child);
    case Operator::kSubtract:
    case Operator::kIntersect: return index == 1 ? acceptor(child) : compile(child);
    case Operator::kCompose: return compile(child);
    default: return machine(child);
  }
}

Transducer Compiler::apply(const Expression& node, std::vector<Transducer> operands) const {
  switch (node.op) {
    case Operator::kString: {
      fst::Labels labels;
      for (const Symbol symbol : node.string) labels.push_back(alphabet_.class_of(symbol));
      return fst::acceptor<Weight>(labels);
    }
    case Operator::kSet: return fst::any_of<Weight>(alphabet_.labels_of(node));
    case Operator::kStart:
    case Operator::kEnd: return fst::any_of<Weight>(fst::Labels{kEdgeClass});
    case Operator::kCost: return fst::acceptor({}, Weight::from_cost(node.cost));
    case Operator::kRepeat: return repeat(operands[0], node.least, node.most);
    case Operator::kCross:
      check_written(operands[1], false);
      return cross_product(operands[0], operands[1]);
    case Operator::kConcatenate: return concatenation(operands);
    case Operator::kSubtract:
      return fst::invert(
          fst::difference(fst::invert(std::move(operands[0])), operands[1], kSizeLimit));
    case Operator::kIntersect: return fst::compose(operands[1], operands[0], kSizeLimit);
    case Operator::kUnion: return fst::sum(operands);
    case Operator::kCompose: return fst::compose(operands[0], operands[1], kSizeLimit);
    case Operator::kInput: return fst::project(std::move(operands[0]), fst::Side::kInput);
    case Operator::kOutput: return fst::project(std::move(operands[0]), fst::Side::kOutput);
    case Operator::kInvert: {
      Transducer inverse = fst::invert(std::move(operands[0]));
      check_written(inverse, true);
      return inverse;
    }
    case Operator::kReverse: return fst::reverse(operands[0]);
    case Operator::kRewrite: break;
  }
  return {};
}

void Compiler::check_written(const Transducer& machine, bool may_copy) const {
  for (const fst::StateId state : machine.states()) {
    for (const auto& arc : machine.arcs(state)) {
      if (arc.output == fst::kEpsilon || (may_copy && arc.input == arc.output)) continue;
      if (!alphabet_.is_single(static_cast<ClassId>(arc.output))) {
        throw Error(Fault::kInput, "this would write an open or very wide set, such as '.'");
      }
    }
  }
}

}  // namespace langdu::rules
