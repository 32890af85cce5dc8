#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "core/ngram/table.h"
#include "core/text/text_file.h"
#include "lexicon/syllable.h"
#include "models/recognition/machines.h"

namespace langdu::recognition {

/// What was learned from text: an n-gram model over its words, and how they were read. It names
/// words by their hanzi, so it works with any image.
struct WordModel {
  struct Reading {
    std::vector<Pinyin> syllables;
    std::size_t count = 0;
  };

  struct Word {
    std::string text;
    /// Empty if the text had no other reading for it than the dictionary's only one.
    std::vector<Reading> readings;
  };

  /// The n-grams' label for all the words that are not in `words`.
  static constexpr Label kOtherWord = 1;
  static constexpr Label kFirstWord = 2;

  std::vector<Word> words;
  /// By default it knows nothing, so that a word costs what the dictionary says.
  ngram::Table grams = ngram::Table(1);
};

std::string to_text(const WordModel& model);

/// Throws an error that names the line.
WordModel read_word_model(const TextFile& file);

}  // namespace langdu::recognition
