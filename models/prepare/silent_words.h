#pragma once

#include <span>

#include "models/utterance/utterance.h"

namespace langdu {

// The stages read a text as if its silent marks were not there, so that "**2**个" is 两个. The
// caller still gets every character of it in some word.

/// Adds a word without characters for each silent span that lies between words.
void show_silent_words(std::span<const ByteSpan> silent, Utterance& utterance);

/// Takes them out again, before another stage runs.
void hide_silent_words(Utterance& utterance);

}  // namespace langdu
