#include "models/recognition/simulated_speaker.h"

#include <xxhash.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <random>
#include <vector>

#include "models/output/triphones.h"

namespace langdu::recognition {
namespace {

constexpr std::size_t kDimensions = 4;
constexpr Label kCellsPerDimension = 4;
constexpr std::size_t kFewestFrames = 3;
constexpr std::size_t kMostFrames = 8;

using Point = std::array<double, kDimensions>;

// From 0 up to 1.
double fraction_of(std::uint64_t bits) { return static_cast<double>(bits >> 11U) * 0x1p-53; }

Point target_of(std::string_view phone) {
  Point target{};
  for (std::size_t i = 0; i < kDimensions; ++i) {
    target[i] = kCellsPerDimension * fraction_of(XXH64(phone.data(), phone.size(), i));
  }
  return target;
}

}  // namespace

// The standard fixes the engine's numbers, but not those of its distributions.
class SimulatedSpeaker::Dice {
 public:
  explicit Dice(std::uint64_t seed) : engine_(seed) {}

  std::size_t frame_count() {
    return kFewestFrames + engine_() % (kMostFrames - kFewestFrames + 1);
  }

  // A bell with mean 0 and variance 1.
  double deviation() {
    double sum = 0;
    for (int i = 0; i < 3; ++i) sum += 2 * fraction_of(engine_()) - 1;
    return sum;
  }

 private:
  std::mt19937_64 engine_;
};

SimulatedSpeaker::SimulatedSpeaker(double noise, std::uint64_t seed)
    : noise_(noise), dice_(std::make_unique<Dice>(seed)) {}

SimulatedSpeaker::~SimulatedSpeaker() = default;

Labels SimulatedSpeaker::say(const Labels& phones, const fst::SymbolTable& names) {
  std::vector<Point> targets = {target_of(kSilence)};
  for (const Label phone : phones) targets.push_back(target_of(names.name(phone)));
  targets.push_back(targets.front());

  Labels observations;
  for (std::size_t i = 1; i <= phones.size(); ++i) {
    const std::size_t frames = dice_->frame_count();
    for (std::size_t frame = 0; frame < frames; ++frame) {
      const double time = (static_cast<double>(frame) + 0.5) / static_cast<double>(frames) - 0.5;
      const Point& neighbour = targets[time < 0 ? i - 1 : i + 1];
      Label cell = 0;
      for (std::size_t axis = 0; axis < kDimensions; ++axis) {
        const double own = targets[i][axis];
        const double heard =
            own + (neighbour[axis] - own) * std::abs(time) + noise_ * dice_->deviation();
        cell = cell * kCellsPerDimension +
               static_cast<Label>(std::clamp<double>(heard, 0, kCellsPerDimension - 1));
      }
      observations.push_back(cell + 1);
    }
  }
  return observations;
}

}  // namespace langdu::recognition
