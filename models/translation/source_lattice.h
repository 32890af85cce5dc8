#pragma once

#include <string>
#include <string_view>

#include "models/translation/model.h"
#include "models/translation/translator.h"

namespace langdu::translation {

/// A lattice of words in a model's terms. Words that the model lacks are cut into ones that it has,
/// and unspaced neighbours that spell one of its words may be read as that too, so the words need
/// not come from the segmenter that training used.
class SourceLattice {
 public:
  /// The lattice must be trimmed and without cycles. `scale` multiplies its costs.
  SourceLattice(const fst::Fst<fst::Tropical>& lattice, const fst::SymbolTable& names,
                const Model& model, double scale);

  /// It writes the model's source words, and reads labels of its own, which keep the text of an
  /// unknown word.
  const fst::Fst<fst::Tropical>& machine() const { return machine_; }
  Words words_of(const Labels& inputs) const;

 private:
  using Arc = fst::Arc<fst::Tropical>;

  Label label_of(std::string_view word) const;
  Arc arc_of(const std::string& word, fst::Tropical weight, fst::StateId next);
  void add_pieces(fst::StateId from, std::string_view word, fst::Tropical weight, fst::StateId to);
  void add_joined_words();
  void collect_joined(const std::string& prefix, fst::Tropical weight, fst::StateId state,
                      std::vector<Arc>& arcs);

  const Model& model_;
  fst::Fst<fst::Tropical> machine_;
  Words texts_ = {""};  // For each input label.
};

}  // namespace langdu::translation
