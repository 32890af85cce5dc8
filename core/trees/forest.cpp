#include "core/trees/forest.h"

#include <algorithm>
#include <utility>

#include "core/text/utf8.h"

namespace langdu::trees {

Forest::Forest(const TextFile& file, const rules::Resolver& resolver)
    : file_(file, resolver),
      alphabet_(expressions(), file_.definitions.symbol_names()),
      trees_of_(alphabet_.size()),
      outputs_of_(alphabet_.size()) {
  rules::Symbol named = rules::kFirstNamedSymbol;
  for (const std::string& name : alphabet_.symbol_names()) {
    named_classes_.emplace(name, alphabet_.class_of(named++));
  }
  for (const Tree& tree : trees()) {
    const ClassId symbol = class_of(tree.symbol);
    trees_of_[symbol].push_back(&tree);
    for (const Node& node : tree.nodes) {
      for (const Outcome& outcome : node.outcomes) outputs_of_[symbol].push_back(outcome.output);
    }
  }
  for (std::vector<OutputId>& ids : outputs_of_) {
    std::sort(ids.begin(), ids.end());
    ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
  }
}

ClassId Forest::class_of(std::string_view symbol) const {
  const std::u32string characters = to_utf32(symbol);
  if (characters.size() == 1) return alphabet_.class_of(characters.front());
  const auto found = named_classes_.find(literal_of(symbol));
  return found == named_classes_.end() ? rules::kOtherClass : found->second;
}

rules::Compiler Forest::compiler(std::span<const rules::ExpressionPtr> parts) const {
  std::vector<rules::ExpressionPtr> all = expressions();
  all.insert(all.end(), parts.begin(), parts.end());
  return {file_.definitions, std::move(all)};
}

fst::Labels Forest::labels_for(ClassId symbol) const {
  if (trees_of(symbol).empty()) return {symbol};
  fst::Labels labels = outputs_of(symbol);
  for (fst::Label& label : labels) label = label_of(label);
  return labels;
}

std::vector<rules::ExpressionPtr> Forest::expressions() const {
  std::vector<rules::ExpressionPtr> all = file_.symbols;
  for (const Question& question : questions()) all.push_back(question.strings);
  return all;
}

}  // namespace langdu::trees
