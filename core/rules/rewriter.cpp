#include "core/rules/rewriter.h"

#include <algorithm>

#include "core/fst/best_path.h"
#include "core/fst/join.h"
#include "core/fst/rational.h"
#include "core/text/utf8.h"

namespace langdu::rules {

const Expression& exported(const RuleFile& file, std::string_view name) {
  if (const auto found = file.exports().find(name); found != file.exports().end()) {
    return *found->second;
  }
  std::string names;
  for (const auto& [known, expression] : file.exports()) names += " " + known;
  throw Error(Fault::kArgument, "the rules do not export " + std::string(name) + "; they export" +
                                    (names.empty() ? " nothing" : names));
}

Rewriter::Rewriter(const RuleFile& file, std::string_view export_name)
    : Rewriter(Compiler(file), file, export_name) {}

Rewriter::Rewriter(Compiler compiler, const RuleFile& file, std::string_view export_name)
    : alphabet_(compiler.alphabet()) {
  if (export_name.empty()) {
    for (const Rule& rule : file.rules()) machines_.push_back(compiler.compile(rule));
  } else {
    machines_.push_back(compiler.compile(exported(file, export_name)));
  }
}

std::vector<Rewriting> Rewriter::rewrite(std::string_view text, std::size_t count) const {
  // Each arc reads a symbol and writes its class, so an arc that copies a class knows its symbol.
  // A symbol's label is one more than the symbol, to keep U+0000 apart from epsilon.
  fst::Labels symbols;
  fst::Labels classes;
  for (const Symbol symbol : symbols_of(text)) {
    symbols.push_back(symbol + 1);
    classes.push_back(alphabet_.class_of(symbol));
  }
  Transducer lattice = fst::singleton<Weight>(symbols, classes);
  for (const Transducer& machine : machines_) lattice = fst::compose(lattice, machine);
  for (const fst::StateId state : lattice.states()) {
    for (auto& arc : lattice.edit_arcs(state)) {
      if (arc.output == fst::kEpsilon) continue;
      const auto id = static_cast<ClassId>(arc.output);
      arc.output = alphabet_.is_single(id) ? alphabet_.members(id)[0].first + 1 : arc.input;
    }
  }
  std::vector<Rewriting> results;
  for (const fst::Path& path : fst::n_best(lattice, count, fst::Distinct::kOutputs)) {
    results.push_back({"", path.cost});
    for (const fst::Label label : path.output) results.back().text += alphabet_.text_of(label - 1);
  }
  return results;
}

SymbolString Rewriter::symbols_of(std::string_view text) const {
  const std::vector<std::string>& names = alphabet_.symbol_names();
  SymbolString symbols;
  for (std::size_t offset = 0; offset < text.size();) {
    const std::size_t start = offset;
    const auto name = std::find_if(names.begin(), names.end(), [&](const std::string& known) {
      return text.substr(start).starts_with(known);
    });
    if (name != names.end()) {
      symbols += kFirstNamedSymbol + static_cast<Symbol>(name - names.begin());
      offset += name->size();
    } else {
      symbols += next_code_point(text, offset);
      if (symbols.back() == kInvalidUtf8) throw_invalid_utf8(text, start);
    }
  }
  return symbols;
}

}  // namespace langdu::rules
