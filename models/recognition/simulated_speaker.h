#pragma once

#include <cstdint>
#include <memory>

#include "core/fst/symbol_table.h"
#include "models/recognition/machines.h"

namespace langdu::recognition {

/// Makes up observations, for testing phone models where there is no audio. It is no model of real
/// speech. Each phone has a target in a space of four dimensions, which follows from its name
/// alone. For 3 to 8 frames the voice glides from halfway out of the phone before, through the
/// target, to halfway into the next. Noise is added, and a grid of 4⁴ cells gives the observation.
class SimulatedSpeaker {
 public:
  /// `noise` is the standard deviation, in cells. The same seed gives the same frames everywhere.
  SimulatedSpeaker(double noise, std::uint64_t seed);
  ~SimulatedSpeaker();

  Labels say(const Labels& phones, const fst::SymbolTable& names);

 private:
  class Dice;

  double noise_;
  std::unique_ptr<Dice> dice_;
};

}  // namespace langdu::recognition
