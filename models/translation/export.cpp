#include "models/translation/export.h"

#include <utility>

#include "core/ngram/acceptor.h"
#include "models/translation/brackets.h"

namespace langdu::translation {
namespace {

using Transducer = fst::Fst<fst::Tropical>;

/// For each token, the words that the trie reads for it.
void collect_readings(const fst::FrozenFst<fst::Tropical>& trie, fst::StateId state, Labels& words,
                      std::vector<Labels>& readings) {
  for (const fst::Arc<fst::Tropical>& arc : trie.arcs(state)) {
    words.push_back(arc.input);
    if (arc.output == fst::kEpsilon) {
      collect_readings(trie, arc.next, words, readings);
    } else if (arc.output != LexicalChoice::kUnknown) {
      readings[arc.output] = words;
    }
    words.pop_back();
  }
}

void add_chain(Transducer& machine, fst::StateId from, std::span<const Label> input,
               std::span<const Label> output, fst::Tropical weight, fst::StateId to) {
  const std::size_t length = std::max(input.size(), output.size());
  for (std::size_t i = 0; i < length; ++i) {
    const fst::StateId next = i + 1 == length ? to : machine.add_state();
    machine.add_arc(std::exchange(from, next), {i < input.size() ? input[i] : fst::kEpsilon,
                                                i < output.size() ? output[i] : fst::kEpsilon,
                                                std::exchange(weight, {}), next});
  }
}

}  // namespace

Exporter::Exporter(const Model& model)
    : model_(model), symbols_(model.target.words), brackets_{fst::kEpsilon} {
  for (Label word = 0; word < model.source.words.size(); ++word) {
    sources_.push_back(symbols_.add(model.source.words.name(word)));
  }
  for (Label bracket = brackets::kClose; bracket < brackets::kFirstWord; ++bracket) {
    brackets_.push_back(symbols_.add("<" + brackets::name_of(bracket) + ">"));
  }
  brackets_.push_back(symbols_.add("<rare>"));
}

Transducer Exporter::choice() const {
  const LexicalChoice& choice = model_.choice;
  std::vector<Labels> readings(choice.token_count());
  Labels words;
  collect_readings(choice.tokenizer(), choice.tokenizer().start(), words, readings);
  for (Labels& reading : readings) {
    for (Label& word : reading) word = sources_[word];
  }

  Transducer machine = ngram::to_fst(choice.grams());
  const auto add_token = [&](fst::StateId from, Label token, fst::Tropical cost, fst::StateId to) {
    const Labels& reading = readings[token];
    if (reading.empty()) return;  // Too rare a translation to be tried.
    add_chain(machine, from, reading, choice.target(token), cost, to);
  };
  for (const fst::StateId state : machine.states()) {
    for (const fst::Arc<fst::Tropical>& arc : machine.take_arcs(state)) {
      if (arc.is_epsilon()) {
        machine.add_arc(state, arc);
      } else if (state != ngram::Model::kEmptyHistory) {
        add_token(state, arc.input, arc.weight, arc.next);
      }
    }
  }
  // These include the tokens that the n-gram never saw alone.
  for (Label token = 1; token < readings.size(); ++token) {
    const ngram::Model::Step step = choice.grams().step(ngram::Model::kEmptyHistory, token);
    add_token(ngram::Model::kEmptyHistory, token, {step.cost}, step.next);
  }
  return machine;
}

Label Exporter::tree_symbol(Label label) const {
  return label < brackets_.size() ? brackets_[label] : label - brackets::kFirstWord;
}

Transducer Exporter::reordering() const {
  Transducer machine = ngram::to_fst(model_.reorderer.trees());
  for (const fst::StateId state : machine.states()) {
    for (fst::Arc<fst::Tropical>& arc : machine.edit_arcs(state)) {
      arc.output = tree_symbol(arc.input);
      arc.input = arc.input < brackets::kFirstWord ? fst::kEpsilon : arc.output;
    }
  }
  return machine;
}

Transducer Exporter::brackets() const {
  Labels words = {brackets::kFirstWord};
  for (const Label word : model_.target.words.alphabet()) {
    const Label label = model_.reorderer.label_of(word);
    if (label != brackets::kFirstWord) words.push_back(label);
  }
  Transducer machine = brackets::check(model_.reorderer.depth(), words);
  for (const fst::StateId state : machine.states()) {
    for (auto& arc : machine.edit_arcs(state)) arc.input = arc.output = tree_symbol(arc.input);
  }
  return machine;
}

Transducer Exporter::target() const { return ngram::to_fst(model_.reorderer.sentences()); }

}  // namespace langdu::translation
