#pragma once

#include <functional>
#include <string>

#include "data-tools/engine/engine.h"
#include "data-tools/read/input.h"

namespace langdu::cli {

/// Input for the engine, which may hold markup and may come as a stream.
struct MarkedInput {
  Input input;
  std::string markup = "markdown";
  bool ssml = false;
  bool stream = false;

  void declare(Command command);

  /// Has the engine read each line, or each sentence of a stream, and then calls `visit`. An SSML
  /// document of several lines is read at its last, and the others count as empty. What cannot be
  /// read is reported on standard error.
  void read_each(Engine& engine, const std::function<void()>& visit) const;
};

}  // namespace langdu::cli
