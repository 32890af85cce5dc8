#pragma once

#include <optional>

#include "core/image/image.h"
#include "models/readings/chooser.h"
#include "models/readings/taiwan.h"
#include "models/stage/settings.h"
#include "models/utterance/utterance.h"

namespace langdu {

struct Compilation;
void compile_readings(const Compilation& compilation);

/// Chooses the reading of each polyphone from its context, for the caller's region. Immutable, so
/// threads may share it. The time is linear in the text, and nothing is allocated once the scratch
/// is warm.
class Readings {
 public:
  using Scratch = readings::Chooser::Scratch;

  Readings(const Image& image, const Settings& settings);

  /// The syllables must have been spelled out.
  void choose(Utterance& utterance, Scratch& scratch) const;

  /// For explanations, off the fast path.
  const readings::Chooser& chooser() const { return chooser_; }
  const readings::Testimony& testimony() const { return testimony_; }

 private:
  readings::Chooser chooser_;
  readings::Testimony testimony_;
  std::optional<readings::Taiwan> taiwan_;
};

}  // namespace langdu
