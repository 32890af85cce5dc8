#pragma once

#include <cstdint>
#include <unordered_map>

#include "models/hanzi/hanzi_table.h"
#include "models/stage/compilation.h"

namespace langdu {

/// How likely a word is: a mixture of its count in the lexicon and its count in the training text.
class Frequencies {
 public:
  Frequencies(const Compilation& compilation, const HanziTable& hanzi);

  double probability(const Key& word, double lexicon_count) const;

  const std::unordered_map<Key, double>& in_text() const { return in_text_; }

 private:
  std::unordered_map<Key, double> in_text_;
  double per_lexicon_count_ = 0;
  double per_text_count_ = 0;
};

}  // namespace langdu
