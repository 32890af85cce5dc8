#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/image/image.h"
#include "models/dictionary/dictionary.h"
#include "models/hanzi/hanzi_table.h"
#include "models/recognition/machines.h"
#include "models/recognition/sound_changes.h"
#include "models/recognition/word_model.h"

namespace langdu::recognition {

/// One way to read a word, in listed syllables.
struct Pronunciation {
  std::span<const Label> syllables;
  Label word;
  float cost;
};

/// All that can be recognized: the words of a word model and those of the image's dictionary, with
/// their readings. A word of the model has the same label here as in its n-grams, and the others
/// follow. Immutable.
class Vocabulary {
 public:
  Vocabulary(const Image& image, const WordModel& model, const SoundChanges& changes);
  Vocabulary(const Vocabulary&) = delete;
  Vocabulary& operator=(const Vocabulary&) = delete;

  /// One more than the greatest label.
  Label size() const { return static_cast<Label>(keys_.size()); }
  std::string text_of(Label word) const { return hanzi_.text_of(keys_[word]); }

  /// The first of the words that the n-grams know only as WordModel::kOtherWord.
  Label first_other() const { return first_other_; }
  /// The cost of such a word among them all, in proportion to the dictionary's probability.
  float share_cost(Label word) const { return share_costs_[word - first_other_]; }

  /// Each with the cost of the reading given the word, in the order of their syllables.
  const std::vector<Pronunciation>& pronunciations() const { return pronunciations_; }

 private:
  struct Spelled {
    Range syllables;
    Label word;
    float cost;
  };

  void add_word(const Key& key, EntryId entry, std::vector<WordModel::Reading> readings,
                const SoundChanges& changes, std::vector<Spelled>& spelled);
  void choose_pronunciations(std::vector<Spelled> spelled);

  Image image_;
  HanziTable hanzi_;
  Dictionary dictionary_;
  std::vector<Key> keys_;
  Label first_other_;
  std::vector<float> share_costs_;
  Labels syllables_;
  std::vector<Pronunciation> pronunciations_;
};

}  // namespace langdu::recognition
