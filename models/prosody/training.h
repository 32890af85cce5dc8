#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "core/progress.h"
#include "core/rules/class_map.h"
#include "core/trees/forest.h"
#include "models/prosody/frames.h"
#include "models/prosody/levels.h"
#include "models/prosody/pieces.h"
#include "models/stage/model_files.h"

namespace langdu {

/// A text, and what a corpus shows of its breaks.
struct BreakEvidence {
  std::string text;
  std::vector<std::optional<Break>> breaks;  ///< After each byte, where it is known.
  std::optional<Break> only_level;  ///< Pauses, say, tell where phrases end but not where words do.
};

struct BreakTreeOptions {
  std::size_t trees = 16;  ///< For each level.
  std::size_t depth = 4;
  double learning_rate = 0.7;
};

/// Learns breaks.trees from the questions of questions.tsv.
class BreakTrainer {
 public:
  /// `model` is the image that reads the texts.
  BreakTrainer(const ModelFiles& files, const Image& model);

  /// `utterance` is the text, read as far as its syllables. A break where no piece ends is ignored.
  void add(const Utterance& utterance, const BreakEvidence& evidence, float weight);

  /// The tree file; the same texts give the same bytes. Throws if they teach nothing.
  std::string train(const BreakTreeOptions& options, const Progress& progress = {}) const;

 private:
  struct Juncture {
    std::size_t position;
    Break demanded;  // By punctuation.
    Break found;
  };

  struct Sentence {
    std::vector<rules::ClassId> symbols;
    std::vector<Juncture> junctures;
    std::optional<Break> only_level;
    float weight;
  };

  std::string train_level(const BreakLevel& level, const BreakTreeOptions& options) const;

  trees::Forest questions_;
  Image tables_;
  Divider divider_;
  Framer framer_;
  std::vector<Sentence> sentences_;
};

}  // namespace langdu
