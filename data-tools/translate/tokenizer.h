#pragma once

#include <memory>
#include <string_view>

#include "data-tools/engine/engine.h"
#include "models/translation/spacing.h"
#include "models/translation/translator.h"

namespace langdu::cli {

/// Cuts sentences into words. It opens the front end's model only if it meets unspaced Chinese.
class Tokenizer {
 public:
  /// The options must outlive it.
  explicit Tokenizer(const EngineOptions& options) : options_(options) {}

  /// At spaces and, unless the language has them everywhere, where the segmenter says. Latin text
  /// between spaces, such as "a.m.", stays whole.
  translation::Words words(std::string_view sentence, translation::Spacing spacing);

 private:
  const EngineOptions& options_;
  std::unique_ptr<Engine> engine_;
};

}  // namespace langdu::cli
