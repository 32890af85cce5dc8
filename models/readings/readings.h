#pragma once

#include "core/image/image.h"
#include "models/stage/settings.h"
#include "models/utterance/utterance.h"

namespace langdu {

struct Compilation;
void compile_readings(const Compilation& compilation);

/// Chooses the reading of each polyphone from its context. It has no model yet.
class Readings {
 public:
  struct Scratch {};

  Readings(const Image& image, const Settings& settings);

  void choose(Utterance& utterance, Scratch& scratch) const;
};

}  // namespace langdu
