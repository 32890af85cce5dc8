#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "data-tools/engine/engine.h"
#include "data-tools/export/leaning_words.h"
#include "data-tools/export/pronunciations.h"
#include "models/utterance/utterance.h"
#include "models/voices/target.h"
#include "models/voices/voice_input.h"

namespace langdu::cli {

/// Finds how a voice says words, and gathers that for a lexicon.
class WordSayer {
 public:
  /// The options must name a voice.
  explicit WordSayer(const EngineOptions& options);

  /// Every word of the dictionary, every hanzi, and the words of the user lexicons.
  std::vector<std::string> known_words() const;

  /// Adds the word as it is said alone. `with_variants` adds how it may sound in a sentence: with
  /// the tone that the next word gives its end, and for one hanzi in each of its readings.
  void add_word(const std::string& word, bool with_variants);

  /// Adds the common pairs of words in which the second changes the tone of the first: 不是, 一天.
  void add_common_pairs();

  /// Adds each word of the text as it is said there.
  void add_text(std::string_view text);

  /// Adds each word of the text as it is said alone, for a lexicon that has one entry a word,
  /// and each such pair.
  void add_words_of(std::string_view text);

  const std::optional<voices::Vocabulary>& vocabulary() const { return vocabulary_; }
  Pronunciations& pronunciations() { return pronunciations_; }
  /// Words that can have no entry: they hold a space, or something that the voice cannot say.
  const std::set<std::string>& unsaid() const { return unsaid_; }

 private:
  const Utterance& read(std::string_view text);
  /// Returns whether the pair was added.
  bool add_pair_if_tone_changes(const std::string& pair);
  void add_variants(const std::string& word, Utterance& alone);
  void tokenize(const Utterance& utterance);
  /// Takes the tokens that were read from the span.
  void add_entry(const std::string& word, ByteSpan span);

  EngineOptions options_;
  Engine engine_;
  LeaningWords leaning_words_;
  voices::Target target_;
  std::optional<voices::Vocabulary> vocabulary_;
  voices::VoiceInput input_;
  Pronunciations pronunciations_;
  std::set<std::string> unsaid_;
};

}  // namespace langdu::cli
