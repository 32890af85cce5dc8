#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/image/image.h"
#include "core/rules/class_map.h"
#include "core/rules/frame_steps.h"
#include "core/rules/rule_file.h"

namespace langdu::rules {

/// For strings that are made of records, such as a syllable's features. A cascade takes one step
/// for each frame, however many symbols that has.
struct FrameLayout {
  /// The symbols that each slot may hold, besides those that the rules do not mention. An empty
  /// list stands for all that are in no other slot.
  std::vector<std::vector<std::string>> slots = {{}};
  std::size_t rewritten = 0;  ///< The one slot that the rules change.
};

/// A file's rules as bimachines, each of which makes one table pass from right to left and one from
/// left to right. Rules share a bimachine for as long as its tables stay small. The image must
/// outlive the cascade. Safe to share between threads.
class Cascade {
 public:
  using Scratch = std::vector<FrameSteps::Rows>;

  /// Adds sections whose names begin with `name`. Throws, naming the rule, unless each rule is
  /// obligatory, writes one symbol for each that it reads, and has one result. Costs are ignored.
  static void compile(const RuleFile& file, std::string_view name, ImageWriter& writer,
                      const FrameLayout& layout = {});

  Cascade(const Image& image, std::string_view name);

  const ClassMap& classes() const { return classes_; }
  std::size_t bimachine_count() const { return stages_.size(); }

  /// Rewrites a string of `classes()` in place, in linear time and without allocating once
  /// `scratch` is warm. Precondition: the string is made of whole frames, of the layout's size.
  template <std::size_t kFrameSize>
  void apply(std::span<ClassId> text, Scratch& scratch) const {
    const std::size_t count = text.size() / kFrameSize;
    if (scratch.size() < count) scratch.resize(count);
    for (const Stage& stage : stages_) {
      std::array<const std::uint32_t*, kFrameSize> offsets;
      for (std::size_t slot = 0; slot < kFrameSize; ++slot) {
        offsets[slot] = &stage.offsets[slot * classes_.size()];
      }
      // Apart from the passes, so that no look-up waits for the one before it.
      for (std::size_t i = 0; i < count; ++i) {
        std::uint32_t frame = 0;
#pragma GCC unroll 8
        for (std::size_t slot = 0; slot < kFrameSize; ++slot) {
          frame += offsets[slot][text[i * kFrameSize + slot]];
        }
        scratch[i] = stage.frames[frame];
      }
      rewrite(stage, std::span(scratch).first(count), text.data() + rewritten_, kFrameSize);
    }
  }

 private:
  /// FrameSteps in the image.
  struct Stage {
    std::span<const std::uint32_t> offsets;
    std::span<const FrameSteps::Rows> frames;
    std::span<const FrameSteps::Step> left;
    std::span<const FrameSteps::Step> right;
    std::span<const ClassId> outputs;
  };

  static void rewrite(const Stage& stage, std::span<FrameSteps::Rows> frames, ClassId* symbols,
                      std::size_t stride);

  std::size_t rewritten_;
  ClassMap classes_;
  std::vector<Stage> stages_;
};

}  // namespace langdu::rules
