#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "core/trees/forest.h"
#include "lexicon/syllable.h"
#include "models/stage/model_files.h"

namespace langdu {

/// Spells syllables in the symbols that the allophone trees read.
class Phonemes {
 public:
  static constexpr std::string_view kErhua = "-r";
  /// These follow a tone. A longer pause ends the string.
  static constexpr std::string_view kWordBreak = "#1";
  static constexpr std::string_view kPhraseBreak = "#2";

  explicit Phonemes(const ModelFiles& files);

  /// The last is its tone. Throws if the table lacks one of its parts.
  std::vector<std::string> of(Pinyin syllable, bool rhotic = false) const;

 private:
  using Table = std::map<std::string, std::vector<std::string>, std::less<>>;

  const std::vector<std::string>& look_up(const Table& table, std::string_view part) const;

  std::string file_name_;
  Table initials_;
  Table weak_initials_;
  Table rhymes_;
};

/// One of the stage's tree files; by default, the forest that it speaks with.
trees::Forest allophone_forest(const ModelFiles& files, std::string_view name = "phonetics.trees");

}  // namespace langdu
