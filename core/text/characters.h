#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace langdu {

/// A Han ideograph of any block, or 〇.
bool is_ideograph(char32_t code);
bool has_ideograph(std::string_view text);
std::u32string only_ideographs(std::u32string text);

/// A letter or a decimal digit of any script. Hanzi are letters.
bool is_alphanumeric(char32_t code);

inline bool is_among(char32_t code, std::u32string_view set) {
  return set.find(code) != std::u32string_view::npos;
}

/// Unicode's White_Space.
bool is_space(char32_t code);
std::u32string without_spaces(std::u32string_view text);

/// The columns that a terminal gives to UTF-8 text.
std::size_t display_width(std::string_view text);

}  // namespace langdu
