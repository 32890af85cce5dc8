#pragma once

#include "core/image/image.h"
#include "models/stage/settings.h"
#include "models/utterance/utterance.h"

namespace langdu {

struct Compilation;
void compile_allophones(const Compilation& compilation);

/// Gives each syllable its narrow IPA. It has no trees yet.
class Allophones {
 public:
  struct Scratch {};

  Allophones(const Image& image, const Settings& settings);

  void realize(Utterance& utterance, Scratch& scratch) const;

  /// One way to say an utterance.
  struct Variant {
    double cost = 0;               ///< In nats.
    std::vector<std::string> ipa;  ///< For each syllable.
  };
  /// The best first.
  std::vector<Variant> variants(const Utterance& utterance, std::size_t most) const;
};

}  // namespace langdu
