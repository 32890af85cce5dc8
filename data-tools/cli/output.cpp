#include "data-tools/cli/output.h"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <memory>

#include "core/error.h"
#include "core/image/atomic_file.h"

namespace langdu::cli {
namespace {

class Bar {
 public:
  Bar() = default;
  Bar(const Bar&) = delete;
  Bar& operator=(const Bar&) = delete;
  ~Bar() { std::fputs(kEraseLine, stderr); }

  void draw(std::string_view task, std::size_t done, std::size_t total) {
    const std::size_t percent = total == 0 ? 0 : std::min(done, total) * 100 / total;
    if (percent == percent_ && task == task_) return;
    percent_ = percent;
    task_ = task;
    const std::string filled(percent * kWidth / 100, '#');
    const std::string line =
        total == 0 ? task_ : fmt::format("[{:.<{}}] {:3}% {}", filled, kWidth, percent, task);
    std::fputs((kEraseLine + line).c_str(), stderr);
  }

 private:
  static constexpr const char* kEraseLine = "\r\x1b[K";
  static constexpr std::size_t kWidth = 30;

  std::string task_;
  std::size_t percent_ = 0;
};

}  // namespace

void print(std::string_view text) {
  if (!text.empty() && std::fwrite(text.data(), text.size(), 1, stdout) != 1) {
    throw_file_error("write to", "standard output");
  }
}

void print_line(std::string_view text) {
  print(text);
  print("\n");
}

void flush_output() {
  if (std::fflush(stdout) != 0) throw_file_error("write to", "standard output");
}

void write_output(const std::string& path, std::string_view text) {
  if (path.empty() || path == "-") {
    print(text);
  } else {
    write_file(path, text);
  }
}

void note(std::string_view text) { std::fputs(fmt::format("{}\n", text).c_str(), stderr); }

Progress progress_bar() {
  if (::isatty(STDERR_FILENO) == 0) return {};
  return Progress([bar = std::make_shared<Bar>()](auto... state) { bar->draw(state...); });
}

}  // namespace langdu::cli
