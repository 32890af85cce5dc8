#pragma once

#include <array>
#include <string_view>

#include "models/utterance/utterance.h"

namespace langdu {

/// A level of break that trees decide on. Those for `symbol` rewrite a juncture as kBreakOutput if
/// it has at least that break, and otherwise as kJoinOutput.
struct BreakLevel {
  Break level;
  std::string_view symbol;
};

inline constexpr std::array<BreakLevel, 3> kBreakLevels = {{
    {Break::kProsodicWord, "<prosodic_word>"},
    {Break::kPhrase, "<phrase>"},
    {Break::kIntonationPhrase, "<intonation_phrase>"},
}};

inline constexpr std::string_view kBreakOutput = "break";
inline constexpr std::string_view kJoinOutput = "join";

}  // namespace langdu
