#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "core/image/image.h"
#include "models/english/letter_transducer.h"
#include "models/english/stress.h"
#include "models/utterance/utterance.h"

namespace langdu {

struct Compilation;
void compile_english(const Compilation& compilation);

/// Reads Latin letters as English, in ARPAbet. A word is looked up whole, then in the parts that
/// hyphens and camelCase show, then as a plural or a possessive. What is not found
/// is said as a learned transducer reads it, unless it is short and in capitals, or too unlike a
/// word: then it is spelled. Immutable, so threads may share it.
class English {
 public:
  /// A record is a word, a zero, a byte for each phone, and kEndOfRecord.
  static constexpr char kEndOfRecord = '\xFF';

  /// Where the search for a word's record begins among so many slots.
  static std::size_t home_of(std::string_view word, std::size_t slot_count);

  struct Scratch {
    LetterTransducer::Scratch transducer;
    std::string coded;
  };

  explicit English(const Image& image);

  /// Gives phones to each literal of Latin letters that has none.
  void pronounce(Utterance& utterance, Scratch& scratch) const;

  bool is_listed(std::string_view word) const { return !find_as_read(word, false).empty(); }

  /// Whether one part of a word is read letter by letter, a plural ending aside.
  bool is_spelled(std::string_view part, Scratch& scratch) const;

 private:
  std::string_view find(std::string_view word) const;
  std::string_view find_any_case(std::string_view word) const;
  std::string_view find_as_read(std::string_view word, bool in_phrase) const;
  std::string_view guess(std::string_view word, Scratch& scratch) const;
  bool stands_in_phrase(const Utterance& utterance, std::size_t index) const;

  /// These append phones, each with a space after it. `in_phrase` says that the word stands among
  /// English words, where "a" is the article and "YOU" is no acronym.
  void append_word(std::string_view word, bool in_phrase, Scratch& scratch,
                   std::string& phones) const;
  void append_part(std::string_view part, Scratch& scratch, std::string& phones) const;
  bool append_plural(std::string_view word, std::string& phones) const;
  void append_spelled(std::string_view word, std::string& phones) const;

  std::string_view records_;
  std::span<const std::uint32_t> slots_;  // A hash table of the records' offsets; 0 is none.
  LetterTransducer sounds_;
  Stress stress_;
};

}  // namespace langdu
