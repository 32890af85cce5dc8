#pragma once

#include <string_view>

#include "models/stage/model_files.h"

namespace langdu {

/// One of the constants in segmenter/weights.tsv, which says what each means.
double weight(const ModelFiles& files, std::string_view name);

}  // namespace langdu
