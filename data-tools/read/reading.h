#pragma once

#include <cstddef>
#include <string>

#include "data-tools/engine/engine.h"
#include "data-tools/read/answerer.h"
#include "data-tools/read/columns.h"
#include "data-tools/read/input.h"

namespace langdu::cli {

/// Text for the engine, which may hold markup, and the engine to read it with.
struct TextOptions {
  Input input;
  EngineOptions engine;
  std::string markup = "markdown";
  bool ssml = false;

  void declare(Command command);

  bool is_ssml() const { return ssml || markup == "ssml"; }
  Engine open_engine() const;
  /// Tells a new reader what the text may hold.
  void set_markup(Engine& reading) const;
};

/// How a command goes through its text.
struct ReadingPlan {
  static constexpr std::size_t kMostJobs = 256;

  bool stream = false;
  std::size_t jobs = 1;  ///< 0 for as many as there are processors.
  ColumnOptions columns;
  bool report = false;
  std::string report_path;
  std::size_t report_size = 100;

  void declare_stream(Command command);
  void declare_corpus(Command command);
};

/// Reads each line, row, document or sentence, and prints its rendering. What cannot be read is
/// reported on standard error. All that is printed is the same for any number of jobs.
void read_all(const TextOptions& text, const ReadingPlan& plan, const Rendering& rendering);

}  // namespace langdu::cli
