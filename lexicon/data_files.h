#pragma once

#include <span>

#include "core/embedded_file.h"

namespace langdu {

/// The files of lexicon/data/ that the library needs: the syllable inventory and the schema.
std::span<const EmbeddedFile> lexicon_files();

}  // namespace langdu
