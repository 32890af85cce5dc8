#pragma once

#include "core/image/image.h"
#include "models/stage/settings.h"
#include "models/utterance/utterance.h"

namespace langdu {

struct Compilation;
void compile_prosody(const Compilation& compilation);

/// Places the breaks: for now one after each word, and a pause at punctuation.
class Prosody {
 public:
  struct Scratch {};

  Prosody(const Image& image, const Settings& settings);

  void place_breaks(Utterance& utterance, Scratch& scratch) const;
};

}  // namespace langdu
