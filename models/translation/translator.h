#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "core/fst/fst.h"
#include "core/fst/symbol_table.h"

namespace langdu::translation {

struct Model;

using Words = std::vector<std::string>;

/// A sentence at each step of the cascade (Bangalore and Riccardi 2001, figure 6).
struct Translation {
  Words source;      ///< The path of the input that was taken, cut into the model's words.
  Words chosen;      ///< Target words in the source's order.
  std::string tree;  ///< Those words with the brackets that reorder them.
  Words target;
  double cost = 0;  ///< Of the input's path and the lexical choice.
};

struct TranslationOptions {
  std::size_t count = 1;  ///< How many different translations to give at most.
  bool reorder = true;
  bool copy_unknown = true;  ///< Whether a word that training never showed is copied or dropped.
  double lattice_scale = 1;  ///< Multiplies the costs of an input lattice.
};

/// Lexical choice, then reordering. Immutable, so threads may share one.
class Translator {
 public:
  /// Maps a file that `langdu train translation` wrote. Throws Fault::kModel at any other.
  explicit Translator(const std::string& path);
  explicit Translator(std::shared_ptr<const Model> model) : model_(std::move(model)) {}

  /// The cheapest first. Every sentence has a translation, though it may be empty.
  std::vector<Translation> translate(std::span<const std::string> sentence,
                                     const TranslationOptions& options = {}) const;

  /// Chooses the source sentence and its translation together. The words are the output labels of
  /// `lattice`, and `names` spells them; it need not be the model's table. Throws Fault::kInput if
  /// the lattice has a cycle or no path. Linear in the size of the lattice.
  std::vector<Translation> translate(const fst::Fst<fst::Tropical>& lattice,
                                     const fst::SymbolTable& names,
                                     const TranslationOptions& options = {}) const;

  const Model& model() const { return *model_; }

 private:
  std::shared_ptr<const Model> model_;
};

}  // namespace langdu::translation
