#pragma once

#include <string>
#include <string_view>

#include "models/utterance/utterance.h"

namespace langdu {

/// The neighbour of a phone that begins or ends a stretch of speech.
inline constexpr std::string_view kSilence = "sil";

/// "n-i2+h"
void append_triphone(std::string_view left, std::string_view centre, std::string_view right,
                     std::string& output);

/// The format `phones` with each phone between its neighbours, across words too. Whatever has no
/// phones, such as punctuation, is printed as it is and counts as silence. This is the inverse of
/// the context-dependency transducer C, applied with a window of three phones and no allocation.
void write_triphones(const Utterance& utterance, std::string& output);

}  // namespace langdu
