#include "core/rules/frame_steps.h"

#include <algorithm>
#include <functional>
#include <span>

#include "core/rules/bimachine.h"

namespace langdu::rules {
namespace {

constexpr std::size_t kMostFrames = std::size_t{1} << 22U;

/// A frame's index is a number with one digit for each slot.
struct Slot {
  Key letters;
  std::size_t stride;
  bool is_rewritten;
};

/// The place of the value, which is added if it is new.
std::uint32_t place_in(Key& values, std::uint32_t value) {
  const auto place = static_cast<std::uint32_t>(std::ranges::find(values, value) - values.begin());
  if (place == values.size()) values.push_back(value);
  return place;
}

/// The states that whole frames lead to, the start first. They are few of all.
Key states_between_frames(const Dfa& dfa, std::span<const Slot> slots) {
  Key found = {dfa.start};
  for (std::size_t done = 0; done < found.size();) {
    Key states(found.begin() + static_cast<std::ptrdiff_t>(done), found.end());
    done = found.size();
    for (const Slot& slot : slots) {
      Key next;
      for (const std::uint32_t state : states) {
        for (const std::uint32_t letter : slot.letters) place_in(next, dfa.step(state, letter));
      }
      states = std::move(next);
    }
    for (const std::uint32_t state : states) place_in(found, state);
  }
  return found;
}

/// One automaton's share of an index in the outputs, from its value and the rewritten letter.
using OutputShare = std::function<std::uint32_t(std::uint32_t, std::uint32_t)>;

/// Reads every frame from every state at once, slot by slot in the automaton's order. Frames that
/// have done the same so far share a row. Returns where each frame's row begins in `steps`.
Key tabulate_frames(const Dfa& dfa, std::span<const Slot> slots, std::size_t frame_count,
                    const OutputShare& share, std::vector<FrameSteps::Step>& steps) {
  using Step = FrameSteps::Step;
  Key states = states_between_frames(dfa, slots);
  std::vector<Step> row;
  for (const std::uint32_t state : states) row.push_back({state, 0});
  fst::SequenceInterner<Step> rows;
  Key row_of_frame(frame_count, rows.intern(row).id);
  for (const Slot& slot : slots) {
    fst::SequenceInterner<Step> longer;
    Key successors;
    for (std::size_t id = 0; id < rows.size(); ++id) {
      for (const std::uint32_t letter : slot.letters) {
        std::ranges::transform(rows[id], row.begin(), [&](Step step) {
          return Step{dfa.step(step.next, letter),
                      slot.is_rewritten ? share(dfa.values[step.next], letter) : step.output};
        });
        successors.push_back(longer.intern(row).id);
      }
    }
    const std::size_t width = slot.letters.size();
    for (std::size_t frame = 0; frame < frame_count; ++frame) {
      row_of_frame[frame] = successors[row_of_frame[frame] * width + frame / slot.stride % width];
    }
    rows = std::move(longer);
  }
  for (std::size_t id = 0; id < rows.size(); ++id) {
    for (const Step step : rows[id]) steps.push_back({place_in(states, step.next), step.output});
  }
  for (std::uint32_t& id : row_of_frame) id *= static_cast<std::uint32_t>(states.size());
  return row_of_frame;
}

/// Joins the letters' tables, after one that changes nothing. Returns where each begins.
Key join_outputs(const Bimachine& machine, std::vector<ClassId>& outputs) {
  const std::size_t left_values = std::ranges::max(machine.left.values) + std::size_t{1};
  outputs.assign(left_values * machine.right_value_count, Bimachine::kUnchanged);
  Key starts;
  for (const std::vector<ClassId>& table : machine.outputs) {
    starts.push_back(table.empty() ? 0 : static_cast<std::uint32_t>(outputs.size()));
    outputs.insert(outputs.end(), table.begin(), table.end());
  }
  return starts;
}

}  // namespace

FrameSteps frame_steps(const Bimachine& machine, const std::vector<std::vector<ClassId>>& slots,
                       std::size_t rewritten) {
  FrameSteps result;
  std::vector<Slot> digits;
  std::size_t frame_count = 1;
  for (const std::vector<ClassId>& classes : slots) {
    Slot slot{{}, frame_count, digits.size() == rewritten};
    const std::size_t first = result.offsets.size();
    result.offsets.resize(first + machine.letters.size());
    for (const ClassId id : classes) {
      result.offsets[first + id] =
          place_in(slot.letters, machine.letters[id]) * static_cast<std::uint32_t>(slot.stride);
    }
    frame_count *= slot.letters.size();
    if (frame_count > kMostFrames)
      throw Error(Fault::kLimit, "the rules tell too many frames apart");
    digits.push_back(std::move(slot));
  }
  const Key starts = join_outputs(machine, result.outputs);
  const auto width = static_cast<std::uint32_t>(machine.right_value_count);
  const Key left = tabulate_frames(
      machine.left, digits, frame_count, [&](auto value, auto) { return value * width; },
      result.left);
  std::ranges::reverse(digits);
  const Key right = tabulate_frames(
      machine.right, digits, frame_count,
      [&](auto value, auto letter) { return starts[letter] + value; }, result.right);
  for (std::size_t frame = 0; frame < frame_count; ++frame) {
    result.frames.push_back({left[frame], right[frame]});
  }
  return result;
}

}  // namespace langdu::rules
