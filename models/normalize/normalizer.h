#pragma once

#include "core/image/image.h"
#include "models/stage/settings.h"
#include "models/utterance/utterance.h"

namespace langdu {

struct Compilation;
void compile_normalize(const Compilation& compilation);

/// Claims numbers and symbols, and says how they are read. It has no grammars yet.
class Normalizer {
 public:
  struct Scratch {};

  Normalizer(const Image& image, const Settings& settings);

  void expand(Utterance& utterance, Scratch& scratch) const;
};

}  // namespace langdu
