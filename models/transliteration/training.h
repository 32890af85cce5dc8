#pragma once

#include <cstddef>
#include <map>
#include <string>

#include "models/hanzi/hanzi_table.h"

namespace langdu {

/// Counts the hanzi of foreign names, and which follows which.
class LetterCounts {
 public:
  void add(KeyView name);

  /// Whether the name is made of the commonest letters, as 马克思 is and 马建国 is not.
  bool looks_foreign(KeyView name) const;

  /// The text of transliteration/counts.tsv.
  std::string text(const HanziTable& hanzi) const;

 private:
  std::map<std::pair<HanziId, HanziId>, std::size_t> pairs_;
  std::map<HanziId, std::size_t> letters_;
  std::size_t total_ = 0;
};

}  // namespace langdu
