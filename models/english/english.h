#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "core/image/image.h"
#include "models/utterance/utterance.h"

namespace langdu {

struct Compilation;
void compile_english(const Compilation& compilation);

/// Reads Latin letters as English, in ARPAbet. A word is looked up whole, then in the parts that
/// hyphens and camelCase show, then as a stem with an ending or as two words. Short words in
/// capitals, and whatever is not found, are spelled. Immutable, so threads may share it.
class English {
 public:
  /// A record is a word, this byte, and a byte for each phone. Records are sorted.
  static constexpr char kEndOfWord = '\0';

  explicit English(const Image& image);

  /// Gives phones to each literal of Latin letters that has none.
  void pronounce(Utterance& utterance) const;

  /// Appends the phones of a word of ASCII, each with a space after it. `in_phrase` says that it
  /// stands among English words, where "a" is the article and "YOU" is no acronym.
  void append_phones(std::string_view word, bool in_phrase, std::string& phones) const;

 private:
  std::string_view find(std::string_view word) const;
  std::string_view find_any_case(std::string_view word) const;
  bool append_listed(std::string_view word, bool in_phrase, std::string& phones) const;
  bool append_inflected(std::string_view word, std::string& phones) const;
  bool append_compound(std::string_view word, std::string& phones) const;
  void append_spelled(std::string_view word, std::string& phones) const;
  bool stands_in_phrase(const Utterance& utterance, std::size_t index) const;

  std::string_view records_;
  std::span<const std::uint32_t> offsets_;  // Of each record, and of the end.
};

}  // namespace langdu
