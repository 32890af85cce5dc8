#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "core/text/text_file.h"
#include "data-tools/cli/command.h"

namespace langdu::cli {

/// Where a command takes its text from: arguments, files, or else standard input.
struct Input {
  std::vector<std::string> texts;
  std::vector<std::string> files;
  Decoding decoding;

  void declare(Command command);

  /// Standard output is flushed before each wait for more input, so that a pipe gets its answers
  /// line by line. An error from `visit` gains the file and the line.
  void for_each_line(const std::function<void(std::string_view)>& visit) const;
};

}  // namespace langdu::cli
