#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "lexicon/entry.h"

namespace langdu {

/// The models that are summed with the dictionary, and the one that is composed with their closure.
struct Submodels {
  bool morphology = true;
  bool names = true;
  bool transliteration = true;
  bool context = true;
};

/// How Latin letters are read: in English phones, or in Mandarin syllables.
enum class Latin : std::uint8_t { kEnglish, kMandarin };

/// What a caller may choose when it opens an engine.
struct Settings {
  std::string model;  ///< Empty for the default.
  lexicon::Region region = lexicon::Region::kMainland;
  Latin latin = Latin::kEnglish;
  Submodels submodels;
  std::string standard;
  std::vector<std::string> user_lexicons;
  std::vector<std::string> rule_files;
  std::string encoding;  ///< Of a user lexicon whose own cannot be detected.
};

}  // namespace langdu
