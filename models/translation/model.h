#pragma once

#include "core/image/image.h"
#include "models/translation/lexical_choice.h"
#include "models/translation/reorderer.h"

namespace langdu::translation {

/// Writes the format's version and the two languages. `train_lexical_choice` and `train_reorderer`
/// write the rest of a model.
void write_languages(const Bitext& bitext, ImageWriter& writer);

/// All that training learned. Immutable.
struct Model {
  explicit Model(const Image& image);

  /// Maps a file. Throws Fault::kModel unless it is a sound translation model of this format.
  static Model open(const std::string& path);

  Language source;
  Language target;
  LexicalChoice choice;
  Reorderer reorderer;
  /// Every beginning of a source word, if the source is written without spaces.
  fst::SymbolTable source_prefixes;
};

}  // namespace langdu::translation
