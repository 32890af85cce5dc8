#include "core/text/utf8.h"

#include <fmt/core.h>

#include "core/error.h"

namespace langdu {

std::u32string to_utf32(std::string_view text) {
  std::u32string codes;
  for (std::size_t offset = 0; offset < text.size();) {
    const std::size_t begin = offset;
    const char32_t code = next_code_point(text, offset);
    if (code == kInvalidUtf8) throw_invalid_utf8(text, begin);
    codes += code;
  }
  return codes;
}

std::string to_utf8(std::u32string_view text) {
  std::string bytes;
  for (const char32_t code : text) append_utf8(bytes, code);
  return bytes;
}

std::string to_utf8(char32_t code) { return to_utf8(std::u32string_view(&code, 1)); }

void throw_invalid_utf8(std::string_view text, std::size_t offset) {
  throw Error(Fault::kInput, fmt::format("invalid UTF-8: byte 0x{:02X} at offset {}",
                                         static_cast<unsigned char>(text[offset]), offset));
}

}  // namespace langdu
