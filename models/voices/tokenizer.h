#pragma once

#include "models/utterance/utterance.h"
#include "models/voices/target.h"
#include "models/voices/vocabulary.h"
#include "models/voices/voice_input.h"

namespace langdu::voices {

/// Replaces all of `input` but its ids, for an utterance that has its spoken layer. A text with
/// nothing to say gets no tokens. `vocabulary` may be null; it only tells which syllables can be
/// fused with an erhua suffix. One pass; it shares nothing that it changes.
void tokenize(const Utterance& utterance, const Target& target, const Vocabulary* vocabulary,
              VoiceInput& input);

}  // namespace langdu::voices
