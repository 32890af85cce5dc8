#include "models/translation/source_lattice.h"

#include <optional>
#include <utility>

#include "core/fst/push.h"
#include "models/translation/unknown_words.h"

namespace langdu::translation {

SourceLattice::SourceLattice(const fst::Fst<fst::Tropical>& lattice, const fst::SymbolTable& names,
                             const Model& model, double scale)
    : model_(model) {
  const auto scaled = [=](fst::Tropical w) { return fst::Tropical::from_cost(scale * w.cost()); };
  machine_.add_states(lattice.state_count());
  machine_.set_start(lattice.start());
  for (const fst::StateId state : lattice.states()) {
    if (lattice.is_final(state)) machine_.set_final(state, scaled(lattice.final_weight(state)));
    for (const Arc& arc : lattice.arcs(state)) {
      const std::string_view word = arc.output == fst::kEpsilon ? "" : names.name(arc.output);
      add_pieces(state, word, scaled(arc.weight), arc.next);
    }
  }
  add_joined_words();
  // The beam compares paths of different lengths, which is fair once each has paid for its rest.
  machine_ = fst::push_weights(std::move(machine_));
}

Words SourceLattice::words_of(const Labels& inputs) const {
  Words words;
  for (const Label input : inputs) words.push_back(texts_[input]);
  return words;
}

Label SourceLattice::label_of(std::string_view word) const {
  const std::optional<Label> label = model_.source.words.find(word);
  return label && model_.choice.knows(*label) ? *label : LexicalChoice::kUnknown;
}

SourceLattice::Arc SourceLattice::arc_of(const std::string& word, fst::Tropical weight,
                                         fst::StateId next) {
  texts_.push_back(word);
  return {static_cast<Label>(texts_.size() - 1), label_of(word), weight, next};
}

void SourceLattice::add_pieces(fst::StateId from, std::string_view word, fst::Tropical weight,
                               fst::StateId to) {
  const Words pieces = cut_into_known(
      word, [this](std::string_view text) { return label_of(text) != LexicalChoice::kUnknown; });
  if (pieces.empty()) machine_.add_arc(from, {fst::kEpsilon, fst::kEpsilon, weight, to});
  for (const std::string& piece : pieces) {
    const fst::StateId next = &piece == &pieces.back() ? to : machine_.add_state();
    machine_.add_arc(std::exchange(from, next), arc_of(piece, std::exchange(weight, {}), next));
  }
}

void SourceLattice::add_joined_words() {
  fst::PerState<std::vector<Arc>> joined(machine_.state_count());
  for (const fst::StateId state : machine_.states()) collect_joined("", {}, state, joined[state]);
  for (const fst::StateId state : machine_.states()) {
    for (const Arc& arc : joined[state]) machine_.add_arc(state, arc);
  }
}

void SourceLattice::collect_joined(const std::string& prefix, fst::Tropical weight,
                                   fst::StateId state, std::vector<Arc>& arcs) {
  for (const Arc& arc : machine_.arcs(state)) {
    if (arc.input == fst::kEpsilon) continue;
    const std::string text = prefix + texts_[arc.input];
    if (!model_.source_prefixes.find(text)) continue;
    if (!prefix.empty()) {
      const bool is_latin_joint =
          is_latin(text, prefix.size() - 1) && is_latin(text, prefix.size());
      if (is_latin_joint) continue;
      if (label_of(text) != LexicalChoice::kUnknown) {
        arcs.push_back(arc_of(text, weight * arc.weight, arc.next));
      }
    }
    collect_joined(text, weight * arc.weight, arc.next, arcs);
  }
}

}  // namespace langdu::translation
