#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "core/rules/class_map.h"

namespace langdu::rules {

struct Bimachine;

/// A bimachine that reads a whole frame of symbols at each step, and rewrites one of its slots.
struct FrameSteps {
  /// Where a frame's rows begin in `left` and `right`. A row has a step for each state.
  struct Rows {
    std::uint32_t left;
    std::uint32_t right;
  };

  /// The `output` of the two automata add up to an index in `outputs`. Both start in state 0.
  struct Step {
    std::uint32_t next;
    std::uint32_t output;
  };

  /// For each slot and each class. Those of a frame's symbols add up to its index in `frames`.
  std::vector<std::uint32_t> offsets;
  std::vector<Rows> frames;
  std::vector<Step> left;
  std::vector<Step> right;
  std::vector<ClassId> outputs;
};

/// `slots` lists the classes that each may hold; any other counts there as the first. Takes time
/// and space in proportion to the frames that the machine can tell apart slot by slot, and throws
/// Fault::kLimit if those are millions.
FrameSteps frame_steps(const Bimachine& machine, const std::vector<std::vector<ClassId>>& slots,
                       std::size_t rewritten);

}  // namespace langdu::rules
