#pragma once

#include <cstddef>

#include "models/utterance/utterance.h"

namespace langdu {

struct Engine;

struct Certainty {
  double chance = 1;   ///< That the syllable's dictionary reading is right.
  Pinyin runner_up{};  ///< The likeliest other reading, if the hanzi has one.
};

/// Works it out from what the stages left in the syllable, so reading pays nothing for it. Takes
/// logarithmic time, and is safe to call from any thread.
Certainty certainty_of(const Engine& engine, const Utterance& utterance, std::size_t syllable);

}  // namespace langdu
