#include "core/trees/compile.h"

#include <utility>

#include "core/fst/encode.h"
#include "core/fst/join.h"
#include "core/fst/optimize.h"

namespace langdu::trees {
namespace {

using rules::Transducer;
using rules::Weight;

rules::Dfa any_context(std::size_t width) {
  return {width, 0, std::vector<std::uint32_t>(width), {1}};
}

}  // namespace

std::vector<LeafRule> TreeCompiler::rules_of(const Tree& tree) {
  const rules::Dfa any = any_context(forest_.alphabet().size());
  std::vector<LeafRule> found;
  collect_rules(tree, 0, {forest_.class_of(tree.symbol), {}, any, any}, found);
  return found;
}

void TreeCompiler::collect_rules(const Tree& tree, std::size_t at, LeafRule rule,
                                 std::vector<LeafRule>& found) {
  const Node& node = tree.nodes[at];
  if (node.is_leaf()) {
    rule.outcomes = node.outcomes;
    return found.push_back(std::move(rule));
  }
  const Question& question = forest_.questions()[node.question];
  const rules::Dfa asked =
      compiler_.compile(rules::Context{question.strings, nullptr}, question.side);
  for (const std::uint32_t answer : {1U, 0U}) {
    LeafRule narrower = rule;
    rules::Dfa& context = question.side == ContextSide::kLeft ? narrower.left : narrower.right;
    context = rules::product(context, asked, [answer](std::uint32_t so_far, std::uint32_t value) {
      return value == answer ? so_far : 0;
    });
    collect_rules(tree, answer == 1 ? at + 1 : node.no, std::move(narrower), found);
  }
}

// A state pairs the left automaton's state with a guess at that of the right one, which comes from
// the end of the string. Only the true guesses arrive at its start, so a string has one run.
Transducer TreeCompiler::compile(const LeafRule& rule) const {
  const std::size_t guesses = rule.right.size();
  const auto state_of = [&](std::size_t left, std::size_t right) {
    return fst::state_at(left * guesses + right);
  };
  const std::size_t state_count = rule.left.size() * guesses;
  limit_.check("compiling a leaf", state_count, state_count * rule.left.width);
  Transducer machine;
  machine.add_states(state_count);
  machine.set_start(machine.add_state());
  for (std::uint32_t guess = 0; guess < guesses; ++guess) {
    machine.add_arc(machine.start(), {.next = state_of(rule.left.start, guess)});
  }
  for (const fst::Label label : forest_.alphabet().labels()) {
    const fst::Labels free = forest_.labels_for(static_cast<ClassId>(label));
    for (std::uint32_t left = 0; left < rule.left.size(); ++left) {
      machine.set_final(state_of(left, rule.right.start));
      for (std::uint32_t right = 0; right < guesses; ++right) {
        const fst::StateId from = state_of(left, rule.right.step(right, label));
        const fst::StateId to = state_of(rule.left.step(left, label), right);
        if (label == rule.symbol && rule.left.values[left] != 0 && rule.right.values[right] != 0) {
          for (const Outcome& outcome : rule.outcomes) {
            machine.add_arc(from, {label, forest_.label_of(outcome.output), {outcome.cost}, to});
          }
        } else {
          for (const fst::Label output : free) machine.add_arc(from, {label, output, {}, to});
        }
      }
    }
  }
  return fst::optimize(std::move(machine), limit_);
}

Transducer TreeCompiler::compile(const Tree& tree) {
  Transducer result;
  for (const LeafRule& rule : rules_of(tree)) {
    result = result.has_start()
                 ? fst::optimize(intersect_pairs(std::move(result), compile(rule), limit_), limit_)
                 : compile(rule);
  }
  return result;
}

Transducer TreeCompiler::compile() {
  const rules::Dfa any = any_context(forest_.alphabet().size());
  Transducer result = compile(LeafRule{rules::kEmptyClass, {}, any, any});
  for (const Tree& tree : forest_.trees()) {
    result = fst::optimize(intersect_pairs(std::move(result), compile(tree), limit_), limit_);
  }
  return result;
}

Transducer intersect_pairs(Transducer first, Transducer second, const fst::Limit& limit) {
  fst::Encoder<Weight> pairs;
  first = pairs.encode(std::move(first));
  second = pairs.encode(std::move(second));
  return pairs.decode(fst::intersect(first, second, limit));
}

}  // namespace langdu::trees
