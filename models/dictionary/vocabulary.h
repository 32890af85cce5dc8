#pragma once

#include <unordered_map>
#include <vector>

#include "models/hanzi/hanzi_table.h"
#include "models/stage/compilation.h"

namespace langdu {

/// A word of the dictionary while it is compiled.
struct Headword {
  const lexicon::Entry* entry = nullptr;  ///< Null for a hanzi that the lexicon has no word for.
  double probability = 0;
  Tag tag = Tag::x;
};

using Vocabulary = std::unordered_map<Key, Headword>;

/// Chooses which of the lexicon's entries are words; the rest are phrases, good only for their
/// readings. Spellings that fold to the same key become one word.
Vocabulary choose_vocabulary(const Compilation& compilation, const HanziTable& hanzi);

}  // namespace langdu
