#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace langdu {

/// Upper-case ARPAbet separated by spaces, as one byte a phone. Nothing if the text is anything
/// else.
std::optional<std::string> encode_arpabet(std::string_view phones);

/// Appends the phone that a byte stands for.
void append_arpabet(char coded, std::string& phones);

}  // namespace langdu
