#include "models/recognition/phrases.h"

#include <unicode/uchar.h>

#include <string>

#include "core/text/characters.h"
#include "core/text/utf8.h"
#include "lexicon/syllable.h"

namespace langdu::recognition {
namespace {

bool is_of_word(char32_t code) {
  return (U_GET_GC_MASK(static_cast<UChar32>(code)) & (U_GC_L_MASK | U_GC_M_MASK | U_GC_ND_MASK)) !=
         0;
}

bool is_pause_mark(char32_t before, char32_t code, char32_t after) {
  if (code == '-' || code == '\'' || code == U'’') return !is_of_word(before) || !is_of_word(after);
  if (code == ':' && before == 'u') return after != 'e' && !is_tone_digit(after);
  // Of the symbols, only the tone letters of the IPA are speech.
  constexpr std::uint32_t kMarks = U_GC_P_MASK | U_GC_SM_MASK | U_GC_SC_MASK | U_GC_SO_MASK;
  return (U_GET_GC_MASK(static_cast<UChar32>(code)) & kMarks) != 0;
}

}  // namespace

std::vector<Stretch> split_at_punctuation(std::string_view line) {
  const std::u32string codes = U' ' + to_utf32(line) + U' ';
  std::vector<Stretch> stretches;
  std::size_t first = 0;
  for (std::size_t i = 1, end = 0; end < line.size(); ++i) {
    const std::size_t begin = end;
    if (is_space(next_code_point(line, end))) continue;
    const bool is_speech = !is_pause_mark(codes[i - 1], codes[i], codes[i + 1]);
    const bool goes_on = !stretches.empty() && stretches.back().is_speech == is_speech &&
                         (is_speech || !is_space(codes[i - 1]));
    if (!goes_on) {
      first = begin;
      stretches.push_back({{}, is_speech});
    }
    stretches.back().text = line.substr(first, end - first);
  }
  return stretches;
}

}  // namespace langdu::recognition
