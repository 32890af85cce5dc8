#pragma once

#include <unicode/utf8.h>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace langdu {

inline constexpr char32_t kInvalidUtf8 = 0xFFFFFFFF;
inline constexpr char32_t kReplacementCharacter = 0xFFFD;

/// Decodes the character at `offset` and steps past it, or past the ill-formed bytes there.
inline char32_t next_code_point(std::string_view text, std::size_t& offset) {
  const auto* bytes = reinterpret_cast<const std::uint8_t*>(text.data());
  UChar32 code = 0;
  U8_NEXT(bytes, offset, text.size(), code);
  return code < 0 ? kInvalidUtf8 : static_cast<char32_t>(code);
}

inline void append_utf8(std::string& text, char32_t code) {
  char bytes[U8_MAX_LENGTH];
  std::size_t length = 0;
  U8_APPEND_UNSAFE(bytes, length, code);
  text.append(bytes, length);
}

/// Throws at ill-formed bytes, naming their offset.
std::u32string to_utf32(std::string_view text);
std::string to_utf8(std::u32string_view text);
std::string to_utf8(char32_t code);

[[noreturn]] void throw_invalid_utf8(std::string_view text, std::size_t offset);

}  // namespace langdu
