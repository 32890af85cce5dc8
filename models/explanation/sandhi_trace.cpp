#include "models/explanation/sandhi_trace.h"

#include "core/rules/compiler.h"
#include "models/engine/engine.h"

namespace langdu {
namespace {

std::vector<rules::ClassId> rewritten_by(const rules::Bimachine& machine,
                                         std::vector<rules::ClassId> symbols) {
  std::vector<std::uint32_t> right_states(symbols.size());
  std::uint32_t state = machine.right.start;
  for (std::size_t index = symbols.size(); index-- > 0;) {
    right_states[index] = state;
    state = machine.right.step(state, machine.letters[symbols[index]]);
  }
  state = machine.left.start;
  for (std::size_t index = 0; index < symbols.size(); ++index) {
    const std::size_t letter = machine.letters[symbols[index]];
    const rules::ClassId written = machine.output(state, letter, right_states[index]);
    if (written != rules::Bimachine::kUnchanged) symbols[index] = written;
    state = machine.left.step(state, letter);
  }
  return symbols;
}

}  // namespace

SandhiTrace::SandhiTrace(const Engine& engine)
    : engine_(engine),
      file_(TextFile{"sandhi/tones.rules", std::string(engine.image.text(Sandhi::kSourceSection))}),
      alphabet_(rules::expressions_of(file_), file_.symbol_names()) {
  for (const rules::Rule& rule : file_.rules()) {
    machines_.push_back(rules::bimachine_of(file_, rule, alphabet_));
  }
}

std::vector<std::vector<ToneChange>> SandhiTrace::changes(const Utterance& utterance) const {
  std::vector<std::vector<ToneChange>> changes(utterance.syllables.size());
  std::vector<rules::ClassId> before;
  engine_.sandhi.encode(utterance, before);
  for (std::size_t number = 0; number < machines_.size(); ++number) {
    const rules::Rule& rule = file_.rules()[number];
    const std::vector<rules::ClassId> after = rewritten_by(machines_[number], before);
    for (std::size_t syllable = 0; syllable < changes.size(); ++syllable) {
      const std::size_t slot = (1 + syllable) * Sandhi::kFrameSize + Sandhi::kToneSlot;
      if (after[slot] == before[slot]) continue;
      changes[syllable].push_back(
          {rule.name, rule.place.line, text_of(before[slot]), text_of(after[slot])});
    }
    before = after;
  }
  return changes;
}

std::string SandhiTrace::text_of(rules::ClassId symbol) const {
  const std::vector<rules::SymbolRange>& members = alphabet_.members(symbol);
  return members.empty() ? "" : alphabet_.text_of(members.front().first);
}

}  // namespace langdu
