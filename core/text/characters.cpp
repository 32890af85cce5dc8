#include "core/text/characters.h"

#include <unicode/uchar.h>

#include "core/text/utf8.h"

namespace langdu {

bool is_ideograph(char32_t code) {
  if (code >= 0x4E00 && code <= 0x9FFF) return true;
  return code >= 0x3007 && u_hasBinaryProperty(static_cast<UChar32>(code), UCHAR_IDEOGRAPHIC) != 0;
}

bool has_ideograph(std::string_view text) {
  for (std::size_t offset = 0; offset < text.size();) {
    if (is_ideograph(next_code_point(text, offset))) return true;
  }
  return false;
}

std::u32string only_ideographs(std::u32string text) {
  std::erase_if(text, [](char32_t code) { return !is_ideograph(code); });
  return text;
}

bool is_alphanumeric(char32_t code) { return u_isalnum(static_cast<UChar32>(code)) != 0; }

bool is_space(char32_t code) { return u_isUWhiteSpace(static_cast<UChar32>(code)) != 0; }

std::u32string without_spaces(std::u32string_view text) {
  std::u32string kept(text);
  std::erase_if(kept, is_space);
  return kept;
}

std::size_t display_width(std::string_view text) {
  std::size_t width = 0;
  for (std::size_t offset = 0; offset < text.size();) {
    const auto code = static_cast<UChar32>(next_code_point(text, offset));
    if ((U_GET_GC_MASK(code) & (U_GC_MN_MASK | U_GC_ME_MASK | U_GC_CF_MASK)) != 0) continue;
    const int kind = u_getIntPropertyValue(code, UCHAR_EAST_ASIAN_WIDTH);
    width += kind == U_EA_WIDE || kind == U_EA_FULLWIDTH ? 2 : 1;
  }
  return width;
}

}  // namespace langdu
