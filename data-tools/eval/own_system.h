#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "data-tools/corpora/cpp.h"
#include "data-tools/corpora/segmented.h"
#include "data-tools/engine/engine.h"

namespace langdu::eval {

/// langdu as the system under test. It opens its model only when first asked for something.
class OwnSystem {
 public:
  explicit OwnSystem(cli::EngineOptions options) : options_(std::move(options)) {}

  bool has_word(std::string_view word) { return engine().has_word(word); }

  /// The text of a corpus cut into our words, with their tags.
  corpora::SegmentedCorpus segment(const corpora::SegmentedCorpus& text, std::string name);

  /// A line in one of the formats of `langdu read`.
  std::string read(std::u32string_view text, const std::string& format);

  /// The polyphone's dictionary reading, or empty if it got none.
  std::string reading_of(const corpora::PolyphoneExample& example);

 private:
  cli::Engine& engine();

  cli::EngineOptions options_;
  std::unique_ptr<cli::Engine> engine_;
};

}  // namespace langdu::eval
