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
  /// Fragments from a named set. They were written for many hanzi, so one may spell a word by
  /// chance, as 请~ does with 教.
  std::vector<corpora::PolyphoneExample> frames;
  std::vector<corpora::PolyphoneExample> sentences;
  std::vector<Topic> topics;
};

/// Adds rows of three kinds:
/// - one or more hanzi, a reading, contexts with ~ for the hanzi, and perhaps a topic;
/// - @NAME and contexts, for which @NAME then stands in the rest of the file;
/// - sentences, with readings after some of their hanzi: 我得dei3走了。
void parse_examples(const TextFile& file, Examples& examples);

}  // namespace langdu::polyphones
