#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "core/image/image.h"
#include "core/progress.h"
#include "lexicon/entry.h"
#include "models/stage/model_files.h"

namespace langdu {

using LexiconSource = std::function<const lexicon::Contents&()>;

/// The stages that compile to sections of the image, in order.
std::vector<std::string> stage_names();

/// Throws Fault::kModel unless the image holds a front end in the layout that this release reads.
void check_layout(const Image& image);

/// Compiles every stage.
ImageWriter compile_model(const LexiconSource& lexicon, const ModelFiles& files,
                          const Progress& progress = {});

/// Compiles the named stages, and takes the others from `base`. Stages number words and hanzi as
/// earlier ones do, so all stages after such a one are compiled too.
ImageWriter recompile_stages(const std::vector<std::string>& stages, const Image& base,
                             const LexiconSource& lexicon, const ModelFiles& files,
                             const Progress& progress = {});

/// Compiles the stages up to and including `last`: enough for training the next.
ImageWriter compile_model_through(const std::string& last, const LexiconSource& lexicon,
                                  const ModelFiles& files);

}  // namespace langdu
