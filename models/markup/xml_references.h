#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace langdu {

/// Decodes the reference that begins with the "&" at `offset`, and steps past it. Only XML's five
/// entities and numeric references exist, so a document can neither read a file nor grow.
char32_t next_xml_reference(std::string_view text, std::size_t& offset);

/// Appends the text from `offset` on, with its references decoded.
void append_unescaped(std::string_view text, std::size_t offset, std::string& output);

}  // namespace langdu
