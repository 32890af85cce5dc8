#pragma once

#include <cstdint>
#include <map>
#include <string>

#include "core/text/text_file.h"
#include "lexicon/tag.h"

namespace langdu::lexicon {

struct Counted {
  std::uint64_t count = 0;
  Tag tag = Tag::x;
};

using WordCounts = std::map<std::u32string, Counted>;

/// The words of hanzi in a list of jieba's format: word, count and perhaps a tag.
WordCounts parse_word_counts(const TextFile& file);

}  // namespace langdu::lexicon
