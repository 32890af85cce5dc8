#include "models/prosody/prosody.h"

namespace langdu {

void compile_prosody(const Compilation& /*compilation*/) {}

Prosody::Prosody(const Image& /*image*/, const Settings& /*settings*/) {}

void Prosody::place_breaks(Utterance& utterance, Scratch& /*scratch*/) const {
  Word* last = nullptr;
  for (Word& word : utterance.words) {
    const bool is_mark = word.source == Source::kPunctuation;
    word.break_after = is_mark ? Break::kNone : Break::kProsodicWord;
    if (is_mark && last != nullptr) last->break_after = Break::kIntonationPhrase;
    if (!is_mark) last = &word;
  }
  if (last != nullptr) last->break_after = Break::kSentence;
}

}  // namespace langdu
