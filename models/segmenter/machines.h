#pragma once

#include <cstdint>
#include <vector>

#include "core/fst/fst.h"
#include "core/fst/semiring.h"
#include "models/segmenter/segmenter.h"

namespace langdu {

/// The segmenter's specification: its models as transducers, put together by the general algebra.
/// Each has only the paths that the hanzi of one text can take, and weights in whole Costs.
///
/// A machine reads a label for each hanzi, claim and space. For each of the first two it writes one
/// label, which in D is the syllable; a word then ends with an ε arc that writes its class and tag.
class Machines {
 public:
  using Transducer = fst::Fst<fst::Tropical>;

  static constexpr fst::Label kFirstExit = 0x10000;
  static fst::Label exit_label(WordClass word_class, Tag tag);

  explicit Machines(const Image& image);

  /// S ∘ (D + M + N + T + U)* ∘ C, for an utterance that is ready for the segmenter.
  Transducer analyses(const Utterance& utterance, const Submodels& submodels) const;

 private:
  /// Words that affixes cannot tell apart, as an acceptor. The candidate's span is any of that
  /// length.
  struct Stems {
    Transducer words;
    Candidate kind;
  };

  Transducer dictionary(const Key& alphabet, std::vector<Stems>& stems) const;
  Transducer claims(const Utterance& utterance, std::vector<Stems>& stems) const;
  Transducer numerals(const Key& alphabet, std::vector<Stems>& stems) const;
  Transducer transliterations(const Key& alphabet, std::vector<Stems>& stems) const;
  Transducer derived_words(const Key& alphabet, const std::vector<Stems>& stems) const;
  Transducer names(const Key& alphabet) const;
  Transducer context(const fst::Labels& outputs, bool has_costs) const;

  Context context_;
  Dictionary dictionary_;
  Morphology morphology_;
  Numerals numerals_;
  Names names_;
  Transliteration transliteration_;
  std::vector<DoubleArray::Item> entries_;
  std::vector<DoubleArray::Item> seen_forms_;
  std::vector<DoubleArray::Item> given_pairs_;
};

}  // namespace langdu
