#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "models/utterance/units.h"
#include "models/voices/vocabulary.h"

namespace langdu::voices {

struct Token {
  enum class Role : std::uint8_t {
    kSyllable,
    kEnglish,
    kMark,   ///< Punctuation, or the pause that stands for it.
    kGap,    ///< Between words, or at a break.
    kFrame,  ///< At either end of the text.
  };

  Range text;     ///< In VoiceInput::line.
  ByteSpan span;  ///< What it was read from; empty if nothing was written for it.
  Role role = Role::kSyllable;
  bool ends_group = false;  ///< The last of its syllable, English word or mark.

  bool is_speech() const { return role == Role::kSyllable || role == Role::kEnglish; }
};

/// Text that a voice has no tokens for.
struct Omission {
  std::string text;
  ByteSpan span;
};

/// One text as a voice takes it. It keeps its memory from one text to the next.
struct VoiceInput {
  std::string line;
  std::vector<Token> tokens;
  std::vector<std::int64_t> tones;  ///< Of each token's syllable; 0 for any other token.
  std::vector<TokenId> ids;         ///< Empty without a vocabulary.

  /// The hanzi and marks that the tokens come from, and how many tokens each character has. Tokens
  /// that frame the text add a count at their end.
  std::string normalized;
  std::vector<std::int64_t> word2ph;

  std::vector<Omission> omitted;

  std::string spelled;  ///< Scratch.

  void clear();
  std::string_view text_of(const Token& token) const {
    return std::string_view(line).substr(token.text.begin, token.text.size());
  }
};

/// Appends the ids, with spaces between them.
void write_ids(const VoiceInput& input, std::string& output);

/// Appends a JSON object.
void write_json(const VoiceInput& input, bool with_ids, std::string& output);

}  // namespace langdu::voices
