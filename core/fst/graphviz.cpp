#include "core/fst/graphviz.h"

#include <fmt/core.h>

namespace langdu::fst {
namespace {

std::string drawn_label(Label label, const SymbolTable* symbols) {
  if (label == kEpsilon) return "ε";
  if (!symbols) return std::to_string(label);
  std::string text;
  for (const char c : symbols->name(label)) {
    if (c == '"' || c == '\\') text += '\\';
    text += c;
  }
  return text;
}

template <class W>
std::string drawn_weight(W weight) {
  return weight == W::one() ? "" : fmt::format("/{:.4g}", weight.value);
}

}  // namespace

template <class W>
std::string graphviz_text(const Fst<W>& fst, const SymbolTable* symbols) {
  std::string text = "digraph fst {\n  rankdir=LR;\n  node [shape=circle];\n";
  for (const StateId state : fst.states()) {
    const std::uint32_t from = index_of(state);
    if (state == fst.start()) text += fmt::format("  {} [style=bold];\n", from);
    if (fst.is_final(state)) {
      text += fmt::format("  {0} [shape=doublecircle, label=\"{0}{1}\"];\n", from,
                          drawn_weight(fst.final_weight(state)));
    }
    for (const Arc<W>& arc : fst.arcs(state)) {
      std::string label = drawn_label(arc.input, symbols);
      if (arc.output != arc.input) label.append(":").append(drawn_label(arc.output, symbols));
      text += fmt::format("  {} -> {} [label=\"{}{}\"];\n", from, index_of(arc.next), label,
                          drawn_weight(arc.weight));
    }
  }
  return text + "}\n";
}

#define LANGDU_INSTANTIATE(W) template std::string graphviz_text(const Fst<W>&, const SymbolTable*);
LANGDU_FOR_EACH_SEMIRING(LANGDU_INSTANTIATE)
#undef LANGDU_INSTANTIATE

}  // namespace langdu::fst
