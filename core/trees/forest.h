#pragma once

#include <functional>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/trees/tree_file.h"

namespace langdu::trees {

/// Decision trees that rewrite the symbols of a string, each by its context in the input (Sproat
/// and Riley 1996). A symbol without a tree is copied. Where a symbol has several, an output must
/// be in the leaf of each, and their costs add. Safe to share between threads.
class Forest {
 public:
  explicit Forest(const TextFile& file, const rules::Resolver& resolver = {});

  const TreeFile& file() const { return file_; }
  const std::vector<Tree>& trees() const { return file_.trees; }
  const std::vector<Question>& questions() const { return file_.questions; }
  const fst::SymbolTable& outputs() const { return file_.outputs; }

  /// Strings are made of the classes of symbols that the file tells apart.
  const rules::Alphabet& alphabet() const { return alphabet_; }
  ClassId class_of(std::string_view symbol) const;

  /// A compiler over that alphabet, for the questions and for expressions made of their parts.
  rules::Compiler compiler(std::span<const rules::ExpressionPtr> parts = {}) const;

  const std::vector<const Tree*>& trees_of(ClassId symbol) const { return trees_of_[symbol]; }

  /// All that the symbol's leaves mention, in order.
  const std::vector<OutputId>& outputs_of(ClassId symbol) const { return outputs_of_[symbol]; }

  /// In a transducer, an arc that writes the class that it reads copies its symbol. The trees'
  /// outputs are labelled beyond the classes.
  fst::Label label_of(OutputId output) const {
    return output == fst::kEpsilon ? output : static_cast<fst::Label>(alphabet_.size()) + output;
  }

  OutputId output_of(fst::Label label) const {
    return label == fst::kEpsilon ? label : label - static_cast<fst::Label>(alphabet_.size());
  }

  /// All that may be written for a symbol in some context.
  fst::Labels labels_for(ClassId symbol) const;

 private:
  std::vector<rules::ExpressionPtr> expressions() const;

  TreeFile file_;
  rules::Alphabet alphabet_;
  std::map<std::string, ClassId, std::less<>> named_classes_;
  std::vector<std::vector<const Tree*>> trees_of_;
  std::vector<std::vector<OutputId>> outputs_of_;
};

}  // namespace langdu::trees
