#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace langdu {

/// A coded phone has the stress 0, 1, 2 or this.
inline constexpr unsigned kNoStress = 3;

/// Upper-case ARPAbet separated by spaces, as one byte a phone. Nothing if the text is anything
/// else.
std::optional<std::string> encode_arpabet(std::string_view phones);

/// Appends the phone that a byte stands for.
void append_arpabet(char coded, std::string& phones);

bool is_vowel(char coded);
unsigned stress_of(char coded);
char with_stress(char coded, unsigned stress);

}  // namespace langdu
