#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/text/text_file.h"
#include "data-tools/cli/command.h"

namespace langdu::cli {

/// Takes bytes, and whether they are the last.
using ByteSink = std::function<void(std::string_view, bool)>;

/// Where a command takes its text from: arguments, files, or else standard input.
struct Input {
  std::vector<std::string> texts;
  std::vector<std::string> files;
  Decoding decoding;

  void declare(Command command);

  /// The files to read; "-" is standard input.
  std::vector<std::string> paths() const;
  /// The bytes of all sources; none if one is a pipe or the like.
  std::optional<std::size_t> size() const;

  /// Throws unless a file can be written there without harm to the input: better now than after
  /// hours of reading. "" and "-" are standard output.
  void check_output_path(const std::string& path) const;

  /// Pours each source into a sink of its own. Rather than wait for more input, it calls `catch_up`
  /// until that has nothing left to do, and flushes standard output, so that a pipe gets its
  /// answers at once.
  void pour(
      const std::function<ByteSink(const std::string& name, const Decoding&)>& sink_for,
      const std::function<bool()>& catch_up = [] { return false; }) const;

  /// An error from `visit` gains the file and the line.
  void for_each_line(const std::function<void(std::string_view)>& visit) const;
};

/// A sink that decodes its bytes and visits each line as soon as it is complete.
ByteSink line_sink(const std::string& name, const Decoding& decoding,
                   std::function<void(const Line&)> visit);

/// Runs an action, and adds the place to its error, unless the system refused a file.
void at_place(const Place& place, const std::function<void()>& action);

}  // namespace langdu::cli
