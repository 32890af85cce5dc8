#include "data-tools/read/meter.h"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>

#include "data-tools/cli/output.h"

namespace langdu::cli {
namespace {

constexpr std::chrono::milliseconds kBetweenDrawings{100};

}  // namespace

Meter::Meter(const Input& input)
    : total_bytes_(input.size().value_or(0)),
      next_drawing_(std::chrono::steady_clock::now() + kBetweenDrawings) {
  const bool is_typed = std::ranges::count(input.paths(), "-") != 0 && ::isatty(STDIN_FILENO) != 0;
  is_wanted_ = input.texts.empty() && !is_typed && ::isatty(STDOUT_FILENO) == 0;
}

void Meter::add_lines(std::size_t count) {
  lines_ += count;
  if (!is_wanted_) return;
  const auto now = std::chrono::steady_clock::now();
  if (now < next_drawing_) return;
  next_drawing_ = now + kBetweenDrawings;
  if (!bar_) bar_ = progress_bar();
  bar_->report(fmt::format("{} lines", lines_), bytes_, total_bytes_);
}

}  // namespace langdu::cli
