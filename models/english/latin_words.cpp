#include "models/english/latin_words.h"

#include <algorithm>

#include "core/text/ascii.h"
#include "core/text/utf8.h"
#include "models/prepare/plain_form.h"

namespace langdu {

AsciiWord::AsciiWord(std::string_view text, std::size_t& offset) {
  while (offset < text.size() && size_ < bytes_.size()) {
    const char letter = ascii_form(next_code_point(text, offset));
    if (letter == ' ') break;
    bytes_[size_++] = letter;
  }
}

bool is_capitals(std::string_view word) {
  return std::none_of(word.begin(), word.end(), is_ascii_lower);
}

std::optional<std::string_view> acronym_of_plural(std::string_view word) {
  if (!word.ends_with('s')) return std::nullopt;
  word.remove_suffix(word.ends_with("'s") ? 2 : 1);
  return word.size() > 1 && is_capitals(word) ? std::optional(word) : std::nullopt;
}

std::size_t first_part(std::string_view word) {
  const auto at = [&](std::size_t index) { return index < word.size() ? word[index] : ' '; };
  if (!is_ascii_letter(at(0))) return 0;
  std::size_t end = 1;
  for (; is_ascii_letter(at(end)) || (at(end) == '\'' && is_ascii_letter(at(end + 1))); ++end) {
    if (!is_ascii_upper(word[end])) continue;
    const bool plural = at(end + 1) == 's' && !is_ascii_lower(at(end + 2));
    if (is_ascii_lower(word[end - 1]) || (is_ascii_lower(at(end + 1)) && !plural)) break;
  }
  return end;
}

}  // namespace langdu
