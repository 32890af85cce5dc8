#pragma once

#include <optional>
#include <string>
#include <vector>

#include "models/utterance/utterance.h"
#include "models/voices/target.h"
#include "models/voices/vocabulary.h"
#include "models/voices/voice_input.h"

namespace langdu::voices {

/// A target, and perhaps the vocabulary of one voice that was trained on it. Immutable, so threads
/// may share it.
class Voice {
 public:
  /// Throws if the vocabulary lacks a token that the target frames or pads its ids with.
  Voice(Target target, std::optional<Vocabulary> vocabulary);

  /// `target` is a name or a path. The vocabulary's path may be empty.
  static Voice open(const std::string& target, const std::string& vocabulary);

  /// If not, the engine should read Latin letters in Mandarin syllables.
  bool speaks_english() const { return target_.english != Target::English::kMandarin; }
  bool has_vocabulary() const { return vocabulary_.has_value(); }

  /// The utterance must have its spoken layer. Throws Fault::kInput at a token that the vocabulary
  /// lacks, naming it and its line and column.
  void prepare(const Utterance& utterance, VoiceInput& input) const;

 private:
  void add_ids(const Utterance& utterance, const Vocabulary& vocabulary, VoiceInput& input) const;

  Target target_;
  std::optional<Vocabulary> vocabulary_;
  std::vector<TokenId> begin_ids_;
  std::vector<TokenId> pad_ids_;
  std::vector<TokenId> end_ids_;
};

}  // namespace langdu::voices
