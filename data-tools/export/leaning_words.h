#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "lexicon/tag.h"

namespace langdu {
struct Engine;
}

namespace langdu::cli {

/// The words of leaning-words.tsv, whose tone depends on the next word.
class LeaningWords {
 public:
  LeaningWords();

  bool contains(std::string_view word) const { return next_tags_.contains(word); }

  /// Each of them joined to each common word that may follow it, in sorted order.
  std::vector<std::string> common_pairs(const langdu::Engine& stages) const;

 private:
  std::map<std::string, std::vector<Tag>, std::less<>> next_tags_;
};

}  // namespace langdu::cli
