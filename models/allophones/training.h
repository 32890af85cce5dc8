#pragma once

#include <cstddef>
#include <string>

#include "core/text/text_file.h"
#include "lexicon/entry.h"
#include "models/stage/model_files.h"

namespace langdu {

struct LearnedAllophones {
  std::string trees;  ///< For allophones/learned.trees.
  std::size_t entries = 0;
  std::size_t used_entries = 0;
};

/// Learns the trees of the initials and of the neutral tone from a dictionary in the format of the
/// Montreal Forced Aligner: a word, a tab, and spaced phones with tone letters on the vowels. It
/// uses the entries whose syllables and tones are those of one of the word's readings.
LearnedAllophones learn_allophones(const TextFile& dictionary, const lexicon::Contents& lexicon,
                                   const ModelFiles& files);

}  // namespace langdu
