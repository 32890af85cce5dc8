#include <algorithm>
#include <map>
#include <optional>
#include <string>
#include <utility>

#include "core/trees/context_tables.h"
#include "core/trees/forest.h"

namespace langdu::trees {

/// A question without the symbols that it skips.
struct Core {
  ContextSide side;
  std::size_t gap = 0;
  rules::ExpressionPtr strings;
};

namespace {

using rules::Operator;

/// How many symbols an expression matches, if it matches any string of one length.
std::optional<std::size_t> gap_of(const rules::Expression& node) {
  if (node.op == Operator::kSet && node.negated && node.ranges.empty()) return 1;
  const bool repeats = node.op == Operator::kRepeat && node.least == node.most;
  if (!repeats && node.op != Operator::kConcatenate) return std::nullopt;
  std::size_t length = 0;
  for (const rules::ExpressionPtr& operand : node.operands) {
    const std::optional<std::size_t> gap = gap_of(*operand);
    if (!gap) return std::nullopt;
    length += *gap;
  }
  constexpr std::size_t kWidestGap = 1000;
  if (repeats) length *= node.least;
  return length <= kWidestGap ? std::optional(length) : std::nullopt;
}

/// Takes the gaps off the end of the question that touches the symbol.
Core core_of(const Question& question) {
  Core core{question.side, 0, question.strings};
  while (core.strings->op == Operator::kConcatenate && core.strings->operands.size() > 1) {
    rules::Expression rest = *core.strings;
    const auto near =
        core.side == ContextSide::kLeft ? rest.operands.end() - 1 : rest.operands.begin();
    const std::optional<std::size_t> gap = gap_of(**near);
    if (!gap) break;
    core.gap += *gap;
    rest.operands.erase(near);
    core.strings = rest.operands.size() == 1 ? rest.operands.front()
                                             : std::make_shared<rules::Expression>(std::move(rest));
  }
  return core;
}

/// The classes for which a context holds, if it depends on the nearest symbol or edge alone.
std::optional<fst::Labels> deciding_classes(const rules::Dfa& dfa) {
  fst::Labels classes;
  if (dfa.values[dfa.start] != 0) classes.push_back(rules::kEdgeClass);
  for (fst::Label label = rules::kOtherClass; label < dfa.width; ++label) {
    const std::uint32_t value = dfa.values[dfa.step(0, label)];
    for (std::uint32_t state = 1; state < dfa.size(); ++state) {
      if (dfa.values[dfa.step(state, label)] != value) return std::nullopt;
    }
    if (value != 0) classes.push_back(label);
  }
  return classes;
}

}  // namespace

class ContextTables::Builder {
 public:
  explicit Builder(const Forest& forest) : alphabet_(forest.alphabet()) {
    std::vector<rules::ExpressionPtr> parts;
    for (const Question& question : forest.questions()) {
      cores_.push_back(core_of(question));
      parts.push_back(cores_.back().strings);
    }
    sources_.resize(cores_.size());
    state_counts_.assign(cores_.size(), static_cast<std::uint32_t>(alphabet_.size()));
    rules::Compiler compiler = forest.compiler(parts);
    for (QuestionId question = 0; question < cores_.size(); ++question) {
      classify(question, compiler);
    }
    find_columns();
    add_tracks(ContextSide::kLeft);
    add_tracks(ContextSide::kRight);
  }

  Written write(const std::string& name, ImageWriter& writer) const {
    const auto row_size = static_cast<std::int32_t>(kSymbolCells + tracks_.size());
    std::vector<Test> tests;
    std::size_t margin = 1;
    for (QuestionId question = 0; question < cores_.size(); ++question) {
      const auto gap = static_cast<std::int32_t>(cores_[question].gap);
      const std::int32_t before = sources_[question].cell == 0 ? -gap - 1 : -gap;
      const std::int32_t row = cores_[question].side == ContextSide::kLeft ? before : gap + 1;
      tests.push_back({row * row_size + sources_[question].cell, sources_[question].first_word});
      margin = std::max(margin, cores_[question].gap + 1);
    }
    writer.add_value(name + ".margin", static_cast<std::uint32_t>(margin));
    writer.add_value(name + ".column-count", static_cast<std::uint32_t>(column_classes_.size()));
    writer.add(name + ".columns", columns_);
    writer.add(name + ".tracks", tracks_);
    writer.add(name + ".steps", steps_);
    writer.add(name + ".truths", truths_);
    return {std::move(tests), state_counts_, truths_};
  }

 private:
  struct Automaton {
    QuestionId question;
    rules::Dfa dfa;
  };
  using Group = std::vector<const Automaton*>;

  void classify(QuestionId question, rules::Compiler& compiler) {
    const Core& core = cores_[question];
    std::optional<fst::Labels> classes;
    if (core.strings->op == Operator::kSet) {
      classes = alphabet_.labels_of(*core.strings);
    } else if (core.strings->op == Operator::kString && core.strings->string.size() == 1) {
      classes = fst::Labels{alphabet_.class_of(core.strings->string.front())};
    } else {
      rules::Dfa dfa = compiler.compile(rules::Context{core.strings, nullptr}, core.side);
      classes = deciding_classes(dfa);
      if (!classes) return automata_.push_back({question, std::move(dfa)});
    }
    sources_[question] = {0, add_truths(*classes, alphabet_.size())};
  }

  std::uint32_t add_truths(const std::vector<std::uint32_t>& states, std::size_t state_count) {
    std::vector<std::uint32_t> words(state_count / 32 + 1);
    for (const std::uint32_t state : states) words[state / 32] |= 1U << state % 32;
    const auto [known, is_new] = known_truths_.emplace(words, truths_.size());
    if (is_new) truths_.insert(truths_.end(), words.begin(), words.end());
    return known->second;
  }

  /// Classes that every automaton treats alike share a column.
  void find_columns() {
    fst::SequenceInterner<std::uint32_t> signatures;
    for (fst::Label label = 0; label < alphabet_.size(); ++label) {
      rules::Key signature;
      for (const Automaton& automaton : automata_) {
        for (std::uint32_t state = 0; state < automaton.dfa.size(); ++state) {
          signature.push_back(automaton.dfa.step(state, label));
        }
      }
      const fst::Interned column = signatures.intern(signature);
      if (column.is_new) column_classes_.push_back(label);
      columns_.push_back(static_cast<std::uint16_t>(column.id));
    }
  }

  rules::Exploration product_of(const Group& group, std::size_t most_states) const {
    rules::Key start;
    for (const Automaton* member : group) start.push_back(member->dfa.start);
    const auto successor = [&](const rules::Key& states, std::size_t column, rules::Key& next) {
      for (std::size_t i = 0; i < group.size(); ++i) {
        next.push_back(group[i]->dfa.step(states[i], column_classes_[column]));
      }
    };
    return rules::explore(start, column_classes_.size(), successor, {.states = most_states});
  }

  bool fits_one_track(const Group& group) const {
    constexpr std::size_t kMostSharedStates = 256;
    try {
      product_of(group, kMostSharedStates);
      return true;
    } catch (const Error& error) {
      if (error.fault() != Fault::kLimit) throw;
      return false;
    }
  }

  void add_tracks(ContextSide side) {
    Group group;
    for (const Automaton& automaton : automata_) {
      if (cores_[automaton.question].side != side) continue;
      group.push_back(&automaton);
      if (group.size() == 1 || fits_one_track(group)) continue;
      group.pop_back();
      add_track(std::exchange(group, {&automaton}), side);
    }
    if (!group.empty()) add_track(group, side);
  }

  void add_track(const Group& group, ContextSide side) {
    const rules::Exploration product =
        rules::blaming(cores_[group.front()->question].strings->place,
                       [&] { return product_of(group, UINT16_MAX); });
    for (std::size_t i = 0; i < group.size(); ++i) {
      std::vector<std::uint32_t> states;
      for (std::uint32_t state = 0; state < product.dfa.size(); ++state) {
        if (group[i]->dfa.values[product.keys[state][i]] != 0) states.push_back(state + 1);
      }
      state_counts_[group[i]->question] = static_cast<std::uint32_t>(product.dfa.size() + 1);
      sources_[group[i]->question] = {static_cast<std::int32_t>(kSymbolCells + tracks_.size()),
                                      add_truths(states, product.dfa.size() + 1)};
    }
    tracks_.push_back(
        {static_cast<std::uint32_t>(steps_.size()), side == ContextSide::kRight ? 1U : 0U});
    steps_.resize(steps_.size() + column_classes_.size());
    for (const std::uint32_t next : product.dfa.next) {
      steps_.push_back(static_cast<std::uint16_t>(next + 1));
    }
  }

  const rules::Alphabet& alphabet_;
  std::vector<Core> cores_;
  std::vector<Test> sources_;  // Each with the cell in its row, as yet.
  std::vector<std::uint32_t> state_counts_;
  std::vector<Automaton> automata_;
  fst::Labels column_classes_;
  std::map<std::vector<std::uint32_t>, std::uint32_t> known_truths_;

  std::vector<std::uint16_t> columns_;
  std::vector<Track> tracks_;
  std::vector<std::uint16_t> steps_;
  std::vector<std::uint32_t> truths_;
};

ContextTables::Written ContextTables::write(const Forest& forest, std::string_view name,
                                            ImageWriter& writer) {
  return Builder(forest).write(std::string(name), writer);
}

}  // namespace langdu::trees
