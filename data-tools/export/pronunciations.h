#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <vector>

#include "models/voices/vocabulary.h"

namespace langdu::cli {

/// The entries of a lexicon that is being exported: words, and the tokens that they are said with.
class Pronunciations {
 public:
  /// `tokens` has a space between each two.
  void add(const std::string& word, const std::string& tokens);

  /// Removes each pronunciation with a token that the vocabulary lacks. Returns a sentence that
  /// names those tokens and a word for each, or nothing if there are none.
  std::string keep_known(const voices::Vocabulary& vocabulary);

  /// A line for each of a word's first `most` pronunciations: the word, the separator, the tokens.
  /// Words are sorted. Their pronunciations come by how often, then how early, they were added.
  std::string text(char separator, std::size_t most) const;

 private:
  struct Counted {
    std::string tokens;
    std::size_t count = 0;
  };

  std::map<std::string, std::vector<Counted>> words_;
};

}  // namespace langdu::cli
