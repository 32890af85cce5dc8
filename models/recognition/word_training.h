#pragma once

#include <cstddef>
#include <memory>
#include <set>
#include <span>
#include <string_view>
#include <vector>

#include "core/fst/interner.h"
#include "core/progress.h"
#include "models/engine/reader.h"
#include "models/recognition/word_model.h"

namespace langdu::recognition {

struct WordTraining {
  std::size_t order = 3;
  /// A word that is rarer than this is left to the dictionary.
  std::size_t least_count = 1;
  /// As in ngram::Estimation.
  double pruning = 0;
};

/// Learns a word model from plain text, which the front end segments and reads. A sentence of the
/// model is a phrase: a stretch of Mandarin between punctuation or foreign words.
class WordTrainer {
 public:
  explicit WordTrainer(const std::shared_ptr<const Engine>& engine)
      : engine_(*engine), reader_(engine) {}

  /// From now on, ignores each line and each phrase that has just the hanzi of this text.
  void leave_out(std::string_view text);
  void add(std::string_view text);

  std::size_t phrase_count() const { return phrases_.size(); }
  std::size_t left_out_count() const { return left_out_count_; }

  /// The same text gives the same model.
  WordModel train(const WordTraining& training, const Progress& progress = {}) const;

 private:
  struct Tally {
    Key key;
    std::size_t count = 0;
    std::vector<WordModel::Reading> readings = {};
  };

  void add_phrase(std::span<const Word> words);
  Label count_word(std::span<const Syllable> syllables);
  WordModel::Word summarize(const Tally& tally) const;
  bool is_left_out(std::span<const Syllable> syllables);

  const Engine& engine_;
  Reader reader_;
  std::set<Key> left_out_;
  std::size_t left_out_count_ = 0;
  fst::SequenceInterner<HanziId> keys_;
  std::vector<Tally> tallies_;
  std::vector<Labels> phrases_;  // Of places in `tallies_`.
};

}  // namespace langdu::recognition
