#include "models/translation/training.h"

#include <array>

#include "core/error.h"
#include "models/translation/unknown_words.h"

namespace langdu::translation {
namespace {

/// A stray question mark in unpunctuated prompts would be learned as whatever word stood opposite.
/// Left out, it is unknown to the model and so is copied.
Bitext without_stray_punctuation(Bitext bitext) {
  constexpr std::size_t kPairsPerStray = 1000;
  std::vector<std::size_t> counts(bitext.source.words.size());
  for (const SentencePair& pair : bitext.pairs) {
    for (const Label word : pair.source) ++counts[word];
  }
  const auto is_stray = [&](Label word) {
    return counts[word] * kPairsPerStray < bitext.pairs.size() &&
           is_punctuation(bitext.source.words.name(word));
  };
  for (SentencePair& pair : bitext.pairs) std::erase_if(pair.source, is_stray);
  return bitext;
}

Bilanguage aligned(const Bitext& bitext, const Progress& progress) {
  Bilanguage bilanguage = align_bitext(without_stray_punctuation(bitext), progress);
  if (bilanguage.sentences.empty()) {
    throw Error(Fault::kInput, "no word could be paired with a translation; give more pairs");
  }
  return bilanguage;
}

}  // namespace

Training train(const Bitext& bitext, const TrainingOptions& options, const Progress& progress) {
  Training training{{}, aligned(bitext, progress), {}};
  write_languages(bitext, training.model);
  progress.report("phrases", 0, 3);
  if (options.with_phrases) training.phrases = merge_phrases(training.bilanguage, options.phrases);
  progress.report("lexical choice", 1, 3);
  train_lexical_choice(training.bilanguage, options.grams, training.model);
  progress.report("reordering", 2, 3);
  train_reorderer(bitext, training.bilanguage, options.depth, training.model);
  return training;
}

void train_variants(const Bitext& bitext, const TrainingOptions& options, const Progress& progress,
                    const std::function<void(const std::string& name, const Image&)>& visit) {
  constexpr std::array kPrefixes = {"uni", "bi", "tri"};
  Bilanguage bilanguage = aligned(bitext, progress);
  for (const bool with_phrases : {false, true}) {
    if (with_phrases) merge_phrases(bilanguage, options.phrases);
    ImageWriter shared;
    write_languages(bitext, shared);
    train_reorderer(bitext, bilanguage, options.depth, shared);
    ngram::Estimation grams = options.grams;
    for (grams.order = 1; grams.order <= kPrefixes.size(); ++grams.order) {
      ImageWriter model = shared;
      train_lexical_choice(bilanguage, grams, model);
      visit(std::string(kPrefixes[grams.order - 1]) + (with_phrases ? "phrase" : "gram"),
            model.image());
    }
  }
}

}  // namespace langdu::translation
