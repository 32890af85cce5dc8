#pragma once

#include <string>

#include "models/utterance/utterance.h"

namespace langdu {

// How the parts of an utterance are written, the same in every format and in the C API.

/// "lao3"
void append_pinyin(const Syllable& syllable, std::string& output);
/// "lao2", "huar1"; nothing for an erhua suffix.
void append_spoken(const Syllable& syllable, std::string& output);
/// "l ao2", "h uar1"; nothing for an erhua suffix.
void append_phones(const Syllable& syllable, std::string& output);

/// A word without any of these is written just as it stands in the text.
inline constexpr std::string_view kBytesOfMarkup = "<&{}\n";

/// The word as it is written, on one line and without the tags within it.
void append_text(const Utterance& utterance, const Word& word, std::string& output);
/// The word as it is read: hanzi in place of its digits and symbols.
void append_normalized(const Utterance& utterance, const Word& word, std::string& output);

/// The index of the first word that ends after the mark; the number of words if none does.
std::size_t word_after(const Utterance& utterance, const Mark& mark);

/// Appends a space unless the output ends at `start`, where a list of tokens begins.
inline void separate(std::string& output, std::size_t start) {
  if (output.size() != start) output += ' ';
}

/// Appends the word's syllables and literals to a list of tokens that begins at `start`.
template <class AppendSyllable>
void append_tokens(const Utterance& utterance, const Word& word, std::size_t start,
                   std::string& output, AppendSyllable append_syllable) {
  utterance.for_each_part(
      word,
      [&](std::uint32_t index) {
        const std::size_t before = output.size();
        separate(output, start);
        const std::size_t token = output.size();
        append_syllable(utterance.syllables[index], output);
        if (output.size() == token) output.resize(before);
      },
      [&](const Literal& literal) {
        separate(output, start);
        output += utterance.string(literal.phones.empty() ? literal.text : literal.phones);
      });
}

}  // namespace langdu
