#pragma once

#include "models/translation/model.h"

namespace langdu::translation {

/// A model's machines as plain transducers over one table of symbols, for other tools. They back
/// off by epsilon arcs, so a path may cost a little less than in the model.
class Exporter {
 public:
  /// The model must outlive it.
  explicit Exporter(const Model& model);

  const fst::SymbolTable& symbols() const { return symbols_; }

  /// From source words to target words in the source's order.
  fst::Fst<fst::Tropical> choice() const;
  /// From those to the same with brackets, which are named "<[0>", "<+1>", "<]>" and so on. It
  /// reads and writes "<rare>" for any word that it has no arc for.
  fst::Fst<fst::Tropical> reordering() const;
  /// Accepts what `reordering` writes if the brackets are well formed.
  fst::Fst<fst::Tropical> brackets() const;
  /// The n-gram of target sentences.
  fst::Fst<fst::Tropical> target() const;

 private:
  Label tree_symbol(Label label) const;

  const Model& model_;
  fst::SymbolTable symbols_;  // The target's words keep their labels.
  Labels sources_;
  Labels brackets_;  // Up to and including the rare word.
};

}  // namespace langdu::translation
