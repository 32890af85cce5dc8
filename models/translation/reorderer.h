#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "core/fst/fst.h"
#include "core/ngram/model.h"
#include "models/translation/bilanguage.h"

namespace langdu::translation {

/// Learns an n-gram of the alignments' bracketed trees, which nest at most `depth` deep, and one of
/// the target sentences.
void train_reorderer(const Bitext& bitext, const Bilanguage& bilanguage, std::size_t depth,
                     ImageWriter& writer);

struct Reordering {
  Labels tree;                     ///< The brackets, and a label for each word.
  std::vector<std::size_t> order;  ///< As `brackets::interpret` gives it.
};

/// Puts target words from the source's order into their own. Immutable.
class Reorderer {
 public:
  explicit Reorderer(const Image& image);

  /// Inserts brackets between the phrases, composes that with the check of brackets and the n-gram
  /// of trees, and lets the target's n-gram choose among the best trees (the paper's equation 3).
  /// A label beyond the target's words is a word that training lacked. Linear, by a beam.
  Reordering reorder(std::span<const Labels> phrases) const;

  /// The label that stands for a target word in trees. Rare words share `brackets::kFirstWord`.
  Label label_of(Label word) const;

  const ngram::Model& trees() const { return trees_; }
  const ngram::Model& sentences() const { return sentences_; }
  std::size_t depth() const { return depth_; }

 private:
  fst::Fst<fst::Tropical> parse(std::span<const Labels> phrases) const;

  ngram::Model trees_;
  ngram::Model sentences_;
  std::vector<Label> labels_;
  std::size_t depth_;
};

}  // namespace langdu::translation
