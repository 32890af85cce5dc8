#pragma once

#include <functional>
#include <optional>
#include <string_view>

#include "core/image/image.h"
#include "core/learning/pair_decoder.h"

namespace langdu {

struct Compilation;

/// A learned transducer that reads ASCII letters, in either case. Immutable.
class LetterTransducer {
 public:
  struct Scratch {
    learning::PairDecoder decoder{learning::PairDecoder::Backoff::kShared};
    fst::Labels letters;
  };

  /// The label that a symbol of the output is to have, if it is one that the caller can use.
  using OutputLabel = std::function<std::optional<fst::Label>(std::string_view symbol)>;

  /// Compiles the file NAME.transducer, from `langdu train transducer`, to the sections NAME/...
  static void compile(const Compilation& compilation, std::string_view name,
                      std::string_view outputs_are, const OutputLabel& output_label);

  LetterTransducer(const Image& image, std::string_view name) : model_(image, name) {}

  /// Skips the characters that the model does not know.
  learning::PairDecoder::Result read(std::string_view word, Scratch& scratch) const;

 private:
  learning::PairModel model_;
};

}  // namespace langdu
