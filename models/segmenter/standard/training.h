#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "core/progress.h"
#include "models/engine/engine.h"

namespace langdu {

/// A sentence as its words, in UTF-8.
using SegmentedSentence = std::vector<std::string>;

/// Fits a standard to the sentences, on top of the engine's own segmenter, and returns its file.
/// The same sentences give the same bytes.
std::string train_standard(const std::shared_ptr<const Engine>& engine,
                           const std::vector<SegmentedSentence>& sentences, std::size_t passes,
                           const Progress& progress = {});

}  // namespace langdu
