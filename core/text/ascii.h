#pragma once

namespace langdu {

// Unlike <cctype>, these take any byte or code point and ignore the locale.

inline constexpr auto is_ascii = [](auto code) { return static_cast<char32_t>(code) < 0x80; };
inline constexpr auto is_ascii_digit = [](auto code) { return code >= '0' && code <= '9'; };
inline constexpr auto is_ascii_upper = [](auto code) { return code >= 'A' && code <= 'Z'; };
inline constexpr auto is_ascii_lower = [](auto code) { return code >= 'a' && code <= 'z'; };
inline constexpr auto is_ascii_letter = [](auto code) {
  return is_ascii_upper(code) || is_ascii_lower(code);
};
inline constexpr auto is_ascii_alphanumeric = [](auto code) {
  return is_ascii_letter(code) || is_ascii_digit(code);
};

constexpr char to_ascii_lower(char byte) {
  return is_ascii_upper(byte) ? static_cast<char>(byte - 'A' + 'a') : byte;
}

constexpr char to_ascii_upper(char byte) {
  return is_ascii_lower(byte) ? static_cast<char>(byte - 'a' + 'A') : byte;
}

}  // namespace langdu
