#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "core/image/image.h"
#include "core/shortlist.h"
#include "core/trees/frozen_forest.h"
#include "models/prosody/frames.h"
#include "models/prosody/levels.h"
#include "models/prosody/pieces.h"
#include "models/prosody/rhythm.h"
#include "models/stage/settings.h"
#include "models/utterance/utterance.h"

namespace langdu {

struct Compilation;
void compile_prosody(const Compilation& compilation);

/// Places the breaks #1 to #4. Trees give the cost of a break at each juncture, and the rhythm that
/// of each length of unit. Prosodic words are found first; phrases are cut at their ends, and
/// intonation phrases at the ends of those. Safe to share between threads.
class Prosody {
 public:
  struct Scratch {
    std::vector<ProsodicPiece> pieces;
    std::vector<rules::ClassId> symbols;
    trees::Scan scan;
    Shortlist<Cut> cuts;
    Shortlist<std::uint32_t> optional;  ///< The cuts that are not demanded.
    Shortlist<std::size_t> junctures;
    Shortlist<float> costs;
  };

  Prosody(const Image& image, const Settings& settings);

  /// Takes linear time. A sentence's breaks do not depend on the sentences around it.
  void place_breaks(Utterance& utterance, Scratch& scratch) const;

 private:
  struct Level {
    Break level = Break::kNone;
    rules::ClassId symbol = rules::kOtherClass;
    std::size_t output_count = 0;
    bool breaks_first = false;  // Among the outputs.
    std::span<const float> length_costs;
  };

  void raise_breaks(Scratch& scratch) const;
  void weigh_cuts(const Level& level, std::span<Cut> cuts, Scratch& scratch) const;

  Divider divider_;
  Framer framer_;
  trees::FrozenForest forest_;
  std::array<Level, kBreakLevels.size()> levels_;
};

}  // namespace langdu
