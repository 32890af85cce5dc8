#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/image/image.h"
#include "core/rules/class_map.h"
#include "core/rules/rule_file.h"

namespace langdu::rules {

struct Bimachine;

/// A file's rules as bimachines, each of which makes one table pass from right to left and one from
/// left to right. Rules share a bimachine for as long as its tables stay small. The image must
/// outlive the cascade. Safe to share between threads.
class Cascade {
 public:
  /// Adds sections whose names begin with `name`. Throws, naming the rule, unless each rule is
  /// obligatory, writes one symbol for each that it reads, and has one result. Costs are ignored.
  static void compile(const RuleFile& file, std::string_view name, ImageWriter& writer);

  Cascade(const Image& image, std::string_view name);

  const ClassMap& classes() const { return classes_; }
  std::size_t bimachine_count() const { return stages_.size(); }

  /// Rewrites a string of `classes()` in place, in linear time and without allocating.
  /// Precondition: `scratch` is at least as long as `text`.
  void apply(std::span<ClassId> text, std::span<std::uint16_t> scratch) const;

 private:
  struct RightStep {
    std::uint16_t next;
    std::uint16_t output_row;
  };

  /// Tables have an entry for each state in each row, so that the next state is one load away.
  struct Stage {
    std::size_t left_states;
    std::size_t right_states;
    std::span<const std::uint16_t> rows;  ///< Of `left` and `right`, for each class.
    std::span<const std::uint16_t> left;
    std::span<const RightStep> right;
    std::span<const ClassId> outputs;
  };

  static void write_stage(const Bimachine& machine, const std::string& name, ImageWriter& writer);

  ClassMap classes_;
  std::vector<Stage> stages_;
};

}  // namespace langdu::rules
