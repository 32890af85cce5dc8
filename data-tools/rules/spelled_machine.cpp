#include "data-tools/rules/spelled_machine.h"

#include <fmt/core.h>
#include <unicode/uchar.h>

#include <string>
#include <vector>

namespace langdu::rules {
namespace {

std::string printable_name(Symbol symbol, const Alphabet& alphabet) {
  const auto code = static_cast<UChar32>(symbol);
  if (symbol < kFirstNamedSymbol && (!u_isgraph(code) || u_isUWhiteSpace(code))) {
    return fmt::format("<U+{:04X}>", code);
  }
  std::string name = alphabet.text_of(symbol);
  if (name == fst::SymbolTable::kEpsilonName || name == "<other>" || name == "<edge>") {
    throw Error(Fault::kInput, name + " has a meaning of its own in AT&T text; rename it");
  }
  return name;
}

std::vector<fst::Labels> labels_of_classes(const Alphabet& alphabet, fst::SymbolTable& symbols) {
  std::vector<fst::Labels> labels(alphabet.size());
  labels[kEmptyClass] = {fst::kEpsilon};
  labels[kEdgeClass] = {symbols.add("<edge>")};
  labels[kOtherClass] = {symbols.add("<other>")};
  for (const fst::Label id : alphabet.labels()) {
    for (const SymbolRange range : alphabet.members(static_cast<ClassId>(id))) {
      for (Symbol symbol = range.first; symbol <= range.last; ++symbol) {
        labels[id].push_back(symbols.add(printable_name(symbol, alphabet)));
      }
    }
  }
  return labels;
}

}  // namespace

Transducer spell_out(const Transducer& machine, const Alphabet& alphabet,
                     fst::SymbolTable& symbols) {
  const std::vector<fst::Labels> labels = labels_of_classes(alphabet, symbols);
  Transducer result = machine;
  std::size_t arc_count = 0;
  for (const fst::StateId state : machine.states()) {
    result.set_arcs(state, {});
    for (const auto& arc : machine.arcs(state)) {
      kSizeLimit.check("spelling out the classes", 0, arc_count += labels[arc.input].size());
      for (const fst::Label input : labels[arc.input]) {
        const fst::Label output = arc.output == arc.input ? input : labels[arc.output][0];
        result.add_arc(state, {input, output, arc.weight, arc.next});
      }
    }
  }
  return result;
}

}  // namespace langdu::rules
