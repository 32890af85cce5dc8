#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "core/fst/symbol_table.h"
#include "models/translation/spacing.h"

/// Finite-state translation, after Bangalore and Riccardi (2001).
namespace langdu::translation {

using fst::Label;
using fst::Labels;

/// The most words on either side of a pair that can be aligned.
inline constexpr std::size_t kLongestSentence = 100;

struct SentencePair {
  Labels source;
  Labels target;
};

struct Language {
  fst::SymbolTable words;
  Spacing spacing = Spacing::kEverywhere;

  /// Gives new words their labels. Throws Fault::kInput at the word "<eps>".
  Labels add(std::span<const std::string> sentence);
};

/// Sentences with their translations.
struct Bitext {
  Language source;
  Language target;
  std::vector<SentencePair> pairs;
};

}  // namespace langdu::translation
