#pragma once

#include <string_view>
#include <vector>

#include "models/english/english.h"
#include "models/english/loanwords.h"
#include "models/hanzi/hanzi_table.h"
#include "models/transliteration/transliteration.h"

namespace langdu {

struct Settings;
void compile_mandarin_latin(const Compilation& compilation);

/// Reads Latin letters through Mandarin syllables, for a voice that has no English: a common word
/// as it is listed, any other as a foreign name is transliterated, and an acronym by the Mandarin
/// names of its letters. It does nothing unless the settings ask for it. Immutable, so threads may
/// share it.
class MandarinLatin {
 public:
  struct Scratch {
    English::Scratch english;
    std::vector<Syllable> syllables;
    std::vector<Literal> literals;
  };

  /// One syllable of the name of a letter.
  struct NamePart {
    char32_t code;
    Pinyin pinyin;
    std::uint16_t letter;
  };
  static_assert(sizeof(NamePart) == 8);

  MandarinLatin(const Image& image, const Settings& settings);

  /// Puts syllables in the place of each literal of Latin letters that has no phones.
  void respell(Utterance& utterance, Scratch& scratch) const;

 private:
  bool add_literal(const Utterance& utterance, const Literal& literal, Scratch& scratch) const;
  void add_word(std::string_view word, ByteSpan span, Scratch& scratch) const;
  void add_part(std::string_view part, ByteSpan span, Scratch& scratch) const;
  bool add_loanword(std::string_view word, ByteSpan span, Scratch& scratch) const;
  void add_letters(std::string_view letters, ByteSpan span, Scratch& scratch) const;
  bool add_transliterated(std::string_view word, ByteSpan span, Scratch& scratch) const;
  void add_syllable(char32_t code, Pinyin pinyin, ByteSpan span, Scratch& scratch) const;

  bool wanted_;
  HanziTable hanzi_;
  Transliteration transliteration_;
  English english_;
  Loanwords loanwords_;
  LetterTransducer spellings_;
  std::span<const NamePart> names_;
};

}  // namespace langdu
