#pragma once

#include <cstddef>
#include <limits>
#include <map>
#include <string>
#include <string_view>

#include "lexicon/entry.h"
#include "models/stage/model_files.h"

namespace langdu {

/// How much of the sources a smaller model keeps. profiles/small.tsv explains each field;
/// where a profile is silent, all stays.
struct Profile {
  static constexpr std::size_t kAll = std::numeric_limits<std::size_t>::max();

  std::size_t words = kAll;
  std::size_t irregular_reading_factor = 1;
  std::size_t phrases = kAll;
  std::size_t hanzi = kAll;
  std::size_t english_words = kAll;
  std::size_t english_sound_grams = kAll;
  std::size_t english_hanzi_grams = kAll;
  std::size_t polyphone_weights = kAll;
  std::map<std::string, std::string, std::less<>> weights;
};

/// Reads "profiles/NAME.tsv". Errors name the line.
Profile read_profile(const ModelFiles& files, std::string_view name);

/// Prunes the sources before any stage sees them, so the stages know nothing of profiles.
void apply_profile(const Profile& profile, lexicon::Contents& contents, ModelFiles& files);

}  // namespace langdu
