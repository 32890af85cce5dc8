#pragma once

#include <chrono>
#include <cstddef>
#include <optional>

#include "core/progress.h"
#include "data-tools/read/input.h"

namespace langdu::cli {

/// Shows how far the reading has come, if standard error is a terminal on which neither the text is
/// typed nor the results appear.
class Meter {
 public:
  explicit Meter(const Input& input);

  void add_bytes(std::size_t count) { bytes_ += count; }
  void add_lines(std::size_t count);

  /// Leaves the terminal's line to a message. The bar returns with the next lines.
  void hide() { bar_.reset(); }

 private:
  bool is_wanted_;
  std::size_t total_bytes_;  // 0 if it is not known.
  std::size_t bytes_ = 0;
  std::size_t lines_ = 0;
  std::chrono::steady_clock::time_point next_drawing_;  // Not at once: short work needs no bar.
  std::optional<Progress> bar_;
};

}  // namespace langdu::cli
