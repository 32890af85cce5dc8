#pragma once

#include <string>
#include <vector>

#include "core/text/text_file.h"
#include "data-tools/corpora/cpp.h"

namespace langdu::polyphones {

/// Hanzi that tend to stand near a polyphone when it has this reading.
struct Topic {
  char32_t hanzi = 0;
  Pinyin reading;
  std::u32string cues;
};

struct Examples {
  /// Parts of sentences: nothing is known of what lies beyond their ends.
  std::vector<corpora::PolyphoneExample> fragments;
  std::vector<Topic> topics;
};

/// Adds rows of: one or more hanzi, a reading, contexts with ~ for the hanzi, and perhaps a topic.
void parse_examples(const TextFile& file, Examples& examples);

}  // namespace langdu::polyphones
