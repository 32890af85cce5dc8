#include "core/trees/interpreter.h"

#include <algorithm>
#include <utility>

namespace langdu::trees {

Interpreter::Interpreter(const Forest& forest) : forest_(forest) {
  rules::Compiler compiler = forest.compiler();
  for (const Question& question : forest.questions()) {
    const bool looks_left = question.side == ContextSide::kLeft;
    matchers_.emplace_back(compiler, question,
                           looks_left ? Matcher::Reading::kBackwards : Matcher::Reading::kForwards);
  }
}

bool Interpreter::answer(QuestionId question, std::span<const ClassId> text,
                         std::size_t position) const {
  const Matcher& matcher = matchers_[question];
  const bool looks_left = forest_.questions()[question].side == ContextSide::kLeft;
  const std::size_t room = looks_left ? position : text.size() - 1 - position;
  std::uint32_t state = matcher.dfa.start;
  for (std::size_t distance = 1; distance <= room; ++distance) {
    if (matcher.accepts(state) || state == matcher.dead) return matcher.accepts(state);
    state = matcher.dfa.step(state, text[looks_left ? position - distance : position + distance]);
  }
  return matcher.accepts(state) || matcher.accepts(matcher.dfa.step(state, rules::kEdgeClass));
}

std::vector<Outcome> Interpreter::outcomes(std::span<const ClassId> text,
                                           std::size_t position) const {
  const std::vector<const Tree*>& trees = forest_.trees_of(text[position]);
  if (trees.empty()) return {};
  const auto ask = [&](QuestionId question) { return answer(question, text, position); };
  std::vector<Outcome> agreed = trees.front()->leaf(ask).outcomes;
  for (const Tree* tree : std::span(trees).subspan(1)) {
    const std::vector<Outcome>& leaf = tree->leaf(ask).outcomes;
    for (const Outcome& outcome : std::exchange(agreed, {})) {
      const auto same = std::find_if(leaf.begin(), leaf.end(), [&](const Outcome& other) {
        return other.output == outcome.output;
      });
      if (same != leaf.end()) agreed.push_back({outcome.output, outcome.cost + same->cost});
    }
  }
  return agreed;
}

}  // namespace langdu::trees
