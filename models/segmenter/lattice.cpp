#include "models/segmenter/lattice.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "core/fst/att.h"
#include "core/fst/best_path.h"
#include "core/fst/graphviz.h"
#include "core/fst/symbol_table.h"

namespace langdu {
namespace {

fst::Tropical weight_of(double cost) { return fst::Tropical::from_cost(cost); }

// AT&T text cannot have a space in a symbol.
std::string symbol_for(std::string_view word) {
  std::string symbol(word);
  std::ranges::replace_if(
      symbol, [](char byte) { return static_cast<unsigned char>(byte) <= ' '; }, '_');
  return symbol;
}

}  // namespace

Lattice::Lattice(const Segmenter& segmenter, const Utterance& utterance) {
  const std::size_t length = utterance.characters.size();
  if (length > kLongestText) {
    throw Error(Fault::kLimit,
                fmt::format("a lattice takes at most {} characters, not {}", kLongestText, length));
  }
  const Context* const context = segmenter.context();
  const auto step = [context](WordClass previous, WordClass next) {
    return context != nullptr ? context->step(previous, next) : 0;
  };
  std::vector<std::map<WordClass, fst::StateId>> states(length + 1);
  machine_.set_start(states[skip_spaces(utterance, 0)][Context::kEdge] = machine_.add_state());
  Segmenter::Scratch scratch;
  Utterance searched = utterance;
  segmenter.find_words(searched, scratch);
  Proposals proposals;
  for (std::uint32_t position = 0; position < length; ++position) {
    if (states[position].empty()) continue;
    segmenter.propose(utterance, {position, position + 1}, scratch, proposals);
    for (const Candidate& word : proposals.words.take()) {
      words_.push_back(word);
      const auto [target, is_new] = states[skip_spaces(utterance, word.characters.end)].try_emplace(
          context != nullptr ? word.word_class : Context::kEdge);
      if (is_new) target->second = machine_.add_state();
      for (const auto& [previous, state] : states[position]) {
        machine_.add_arc(state,
                         {static_cast<fst::Label>(words_.size()), word.characters.end,
                          weight_of(step(previous, word.word_class) + word.cost), target->second});
      }
    }
  }
  for (const auto& [previous, state] : states[length]) {
    machine_.set_final(state, weight_of(words_.empty() ? 0 : step(previous, Context::kEdge)));
  }
}

std::vector<Segmentation> Lattice::best(std::size_t most) const {
  std::vector<Segmentation> ranking;
  for (const fst::Path& path : fst::n_best(machine_, most, fst::Distinct::kOutputs)) {
    Segmentation& segmentation = ranking.emplace_back();
    segmentation.cost = std::llround(path.cost);
    for (const fst::Label word : path.input) segmentation.words.push_back(words_[word - 1]);
  }
  return ranking;
}

std::string Lattice::text(std::string_view format, const Utterance& utterance) const {
  if (format != "att" && format != "dot") {
    throw Error(Fault::kArgument, fmt::format("a lattice is att or dot, not {}", format));
  }
  fst::SymbolTable symbols;
  fst::Fst<fst::Tropical> readable = machine_;
  const auto in_nats = [](fst::Tropical cost) { return weight_of(cost.cost() / kCostsPerNat); };
  for (const fst::StateId state : readable.states()) {
    readable.set_final(state, in_nats(readable.final_weight(state)));
    for (auto& arc : readable.edit_arcs(state)) {
      const Candidate& word = words_[arc.input - 1];
      arc.input = symbols.add(symbol_for(utterance.text_of(utterance.span_of(word.characters))));
      arc.output = symbols.add(name_of(word.tag));
      arc.weight = in_nats(arc.weight);
    }
  }
  return format == "att" ? fst::att_text(readable, &symbols)
                         : fst::graphviz_text(readable, &symbols);
}

}  // namespace langdu
