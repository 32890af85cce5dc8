#pragma once

#include <vector>

#include "core/image/image.h"
#include "core/ngram/model.h"
#include "models/recognition/cascade.h"
#include "models/recognition/inverted_lexicon.h"
#include "models/recognition/notation.h"
#include "models/recognition/phone_models.h"
#include "models/recognition/sound_changes.h"
#include "models/recognition/vocabulary.h"

namespace langdu::recognition {

/// The word model that the command is built with.
WordModel built_in_word_model();

/// The cascade, from any of its levels down to words:
///
///     frames ─A─ triphones ─C─ units ─notation─ spoken ─sound changes─ listed ─D*─ words ─M
///
/// Its machines fill caches, so each thread needs its own.
class Recognizer {
 public:
  Recognizer(const Image& image, const WordModel& model, Accents accents);

  /// These return a lattice that writes words of the vocabulary, or has no start if none fit.
  Lattice recognize(const Lattice& units, Notation& notation, const Search& search);
  /// The phone models must be labelled by the notation's units.
  Lattice recognize(const Labels& observations, const PhoneModels& models, Notation& notation,
                    const Search& search);

  const Vocabulary& vocabulary() const { return vocabulary_; }
  const SoundChanges& sound_changes() const { return changes_; }
  const Transducer& to_listed_syllables() const { return to_listed_; }
  const ngram::Model& grams() const { return grams_; }

 private:
  /// `stages` lead from the input to spoken syllables.
  Lattice search_from(const Lattice& input, std::vector<Machine*> stages, const Search& search);

  SoundChanges changes_;
  Vocabulary vocabulary_;
  ngram::Model grams_;
  InvertedLexicon lexicon_;
  Transducer to_listed_;
};

}  // namespace langdu::recognition
