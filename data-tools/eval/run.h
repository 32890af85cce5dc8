#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "data-tools/cli/command.h"
#include "data-tools/eval/mistakes.h"
#include "data-tools/eval/own_system.h"
#include "data-tools/eval/segmentation.h"

namespace langdu::eval {

/// What the `langdu eval` commands share: their options, their input and their output.
struct Run {
  std::vector<std::string> references;
  std::vector<std::string> systems;
  std::string vocabulary;
  Decoding decoding;
  cli::EngineOptions engine;
  Detail detail;
  std::string format;
  std::string output;

  /// The options for the model, the encoding and the report's format and place.
  void declare_common(cli::Command command);
  void declare_vocabulary(cli::Command command);

  TextFile read(const std::string& path) const { return read_text_file(path, decoding); }
  /// Throws if the file has no sentence.
  corpora::SegmentedCorpus read_segmented(const std::string& path) const;
  /// The words of --vocabulary, or else the model's.
  Vocabulary known_words(OwnSystem& own) const;

  void write(const Report& report) const;
};

/// One reference, and the file of another system's output or, if that is empty, our own system.
struct Trial {
  const Run& run;
  const std::string& reference;
  const std::string& system;
  OwnSystem& own;
};

/// Declares a command that scores each of its references, and returns its options.
std::shared_ptr<Run> declare_measure(cli::Command command, const std::string& reference_help,
                                     const std::string& system_help,
                                     std::function<Report(const Trial&)> score);

/// Throws if there are none.
void require_sentences(std::size_t count, std::string_view file);

}  // namespace langdu::eval
