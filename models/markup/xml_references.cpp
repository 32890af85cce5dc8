#include "models/markup/xml_references.h"
#include "core/text/utf8.h"

#include <unicode/utf.h>

#include <array>
#include <charconv>

#include "models/markup/markup.h"

namespace langdu {
namespace {

constexpr std::size_t kLongestReference = 16;

// 0 if the name stands for no character.
char32_t referent(std::string_view name) {
  constexpr std::array<std::pair<std::string_view, char32_t>, 5> kEntities = {
      {{"lt", '<'}, {"gt", '>'}, {"amp", '&'}, {"quot", '"'}, {"apos", '\''}}};
  for (const auto& [entity, code] : kEntities) {
    if (name == entity) return code;
  }
  if (!name.starts_with('#')) return 0;
  const bool hexadecimal = name.starts_with("#x");
  const char* const end = name.data() + name.size();
  std::uint32_t code = 0;
  const auto parsed =
      std::from_chars(name.data() + (hexadecimal ? 2 : 1), end, code, hexadecimal ? 16 : 10);
  return parsed.ptr == end && code <= 0x10FFFF && !U_IS_SURROGATE(code) ? code : 0;
}

}  // namespace

char32_t next_xml_reference(std::string_view text, std::size_t& offset) {
  const std::string_view rest = text.substr(offset + 1, kLongestReference);
  const std::size_t size = rest.find(';');
  const char32_t code = size == std::string_view::npos ? 0 : referent(rest.substr(0, size));
  if (code == 0) {
    throw_markup_error(text, offset,
                       "expected &amp; &lt; &gt; &quot; &apos; or a character's number after &");
  }
  offset += size + 2;
  return code;
}

void append_unescaped(std::string_view text, std::size_t offset, std::string& output) {
  while (offset < text.size()) {
    append_utf8(output, text[offset] == '&' ? next_xml_reference(text, offset)
                                            : next_code_point(text, offset));
  }
}

}  // namespace langdu
