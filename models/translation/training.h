#pragma once

#include <cstddef>
#include <functional>
#include <string>

#include "models/translation/model.h"
#include "models/translation/phrases.h"

/// Training draws no random numbers: the same pairs and options give the same bytes.
namespace langdu::translation {

struct TrainingOptions {
  /// Of lexical choice. Alignments are noisy, so rare n-grams are trusted less than usual.
  ngram::Estimation grams = {.order = 3, .pruning = 1, .discounting = 1.2};
  bool with_phrases = true;
  PhraseSelection phrases;
  std::size_t depth = 3;  ///< Of the brackets that reorder.
};

struct Training {
  ImageWriter model;
  Bilanguage bilanguage;
  std::vector<Phrase> phrases;
};

/// No sentence may be empty or longer than kLongestSentence. Throws Fault::kInput if no pair can be
/// aligned.
Training train(const Bitext& bitext, const TrainingOptions& options = {},
               const Progress& progress = {});

/// Visits the models of the paper's tables, unigram to trigram without and with phrases, under the
/// paper's names. All share one alignment.
void train_variants(const Bitext& bitext, const TrainingOptions& options, const Progress& progress,
                    const std::function<void(const std::string& name, const Image&)>& visit);

}  // namespace langdu::translation
