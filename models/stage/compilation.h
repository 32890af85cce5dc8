#pragma once

#include <functional>

#include "core/image/image.h"
#include "lexicon/entry.h"
#include "models/stage/model_files.h"

namespace langdu {

/// What a stage is compiled from and into. Its sections are named "STAGE/...".
struct Compilation {
  /// Read when first called, as that takes seconds.
  std::function<const lexicon::Contents&()> lexicon;
  const ModelFiles& files;
  /// The sections of the stages before this one, from which to open those that it needs.
  const Image& earlier;
  ImageWriter& image;
};

}  // namespace langdu
