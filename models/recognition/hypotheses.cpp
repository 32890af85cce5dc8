#include "models/recognition/hypotheses.h"

#include <array>
#include <utility>

#include "core/fst/att.h"
#include "core/fst/best_path.h"
#include "core/fst/rational.h"
#include "models/recognition/cascade.h"

namespace langdu::recognition {
namespace {

// The same paths, writing the bytes of each word and of the separator after it.
Lattice spelled_out(const Lattice& words, const fst::SymbolTable& names,
                    std::string_view separator) {
  Lattice bytes = words;
  for (const StateId state : words.states()) {
    std::vector<Arc> arcs = bytes.take_arcs(state);
    for (Arc& arc : arcs) {
      if (arc.output == kEpsilon) continue;
      const std::string text = std::string(names.name(arc.output)).append(separator);
      for (std::size_t i = text.size(); i-- > 0;) {
        const StateId before = bytes.add_state();
        bytes.add_arc(before, {kEpsilon, static_cast<unsigned char>(text[i]), {}, arc.next});
        arc.next = before;
      }
      arc.output = kEpsilon;
    }
    bytes.set_arcs(state, std::move(arcs));
  }
  return bytes;
}

}  // namespace

Hypotheses::Hypotheses() : lattice_(fst::acceptor<Weight>({})) {}

void Hypotheses::append(Lattice words, const std::function<std::string(Label)>& text_of) {
  for (const StateId state : words.states()) {
    for (Arc& arc : words.edit_arcs(state)) {
      arc.input = arc.output = arc.output == kEpsilon ? kEpsilon : names_.add(text_of(arc.output));
    }
  }
  lattice_ = fst::concatenate(std::move(lattice_), words);
}

void Hypotheses::append(std::string_view word) {
  const std::array label = {names_.add(word)};
  lattice_ = fst::concatenate(std::move(lattice_), fst::acceptor<Weight>(label));
}

std::string Hypotheses::best(std::string_view separator) const {
  return names_.text(fst::best_path(lattice_).value().output, separator);
}

std::vector<Hypotheses::Ranked> Hypotheses::ranked(std::size_t most,
                                                   std::string_view separator) const {
  std::vector<Ranked> found;
  for (const fst::Path& path :
       fst::n_best(spelled_out(lattice_, names_, separator), most, fst::Distinct::kOutputs)) {
    std::string text;
    for (const Label byte : path.output) text += static_cast<char>(byte);
    if (!text.empty()) text.resize(text.size() - separator.size());
    found.push_back({std::move(text), path.cost});
  }
  return found;
}

std::string Hypotheses::att_text(double margin) const {
  return fst::att_text(outputs_within(lattice_, margin), &names_);
}

}  // namespace langdu::recognition
