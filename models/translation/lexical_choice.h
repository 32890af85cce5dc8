#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "core/fst/best_path.h"
#include "core/fst/frozen_fst.h"
#include "core/image/image.h"
#include "core/ngram/estimate.h"
#include "core/ngram/model.h"
#include "models/translation/bilanguage.h"

namespace langdu::translation {

/// Learns the n-gram of tokens, and builds the transducer from source words to tokens.
void train_lexical_choice(const Bilanguage& bilanguage, const ngram::Estimation& estimation,
                          ImageWriter& writer);

/// The joint model of a source sentence and its translation in source order (the paper's equation
/// 2): source ∘ tokenizer ∘ n-gram. Immutable.
class LexicalChoice {
 public:
  /// As a source word and as a token, a word that training lacked.
  static constexpr Label kUnknown = 0x7FFFFFFF;

  explicit LexicalChoice(const Image& image);

  /// Whether a source word can be translated by itself.
  bool knows(Label word) const;

  /// The `count` cheapest paths from the lattice's input labels to tokens. The lattice must have no
  /// cycle, and write only known words and kUnknown. Linear in the lattice.
  std::vector<fst::Path> choose(const fst::Fst<fst::Tropical>& lattice, std::size_t count) const;

  /// One more than the greatest token.
  std::size_t token_count() const { return tokens_.size() - 1; }
  std::size_t source_size(Label token) const { return tokens_[token].source_size; }
  std::span<const Label> target(Label token) const;

  const fst::FrozenFst<fst::Tropical>& tokenizer() const { return tokenizer_; }
  const ngram::Model& grams() const { return grams_; }

  struct Token {
    std::uint32_t source_size;
    std::uint32_t first_target;
  };

 private:
  fst::FrozenFst<fst::Tropical> tokenizer_;  // It keeps alive the image that the spans view.
  ngram::Model grams_;
  std::span<const Token> tokens_;  // One more than there are tokens, to end the last one's target.
  std::span<const Label> targets_;
};

}  // namespace langdu::translation
