#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>

#include "data-tools/cli/command.h"
#include "models/recognition/decoder.h"

namespace langdu::cli {

/// The options of every command that decodes.
struct DecoderOptions {
  std::string word_model;
  bool strict = false;
  bool staged = false;
  double beam = recognition::Search().beam.cost;
  std::size_t beam_states = recognition::Search().beam.states;

  void declare(Command command);

  /// `model` is as for `--model`.
  std::unique_ptr<recognition::Decoder> open(const std::string& model) const;
};

/// "pinyin", "phones" or "ipa"; none for any other name.
std::optional<recognition::Units> units_called(const std::string& name);

}  // namespace langdu::cli
