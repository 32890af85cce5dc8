#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "core/rules/alphabet.h"
#include "core/rules/bimachine.h"
#include "core/rules/rule_file.h"
#include "models/utterance/utterance.h"

namespace langdu {

struct Engine;

/// What one rule of sandhi/tones.rules did to one syllable.
struct ToneChange {
  std::string rule;
  std::size_t line = 0;
  std::string from;  ///< A tone's digit, or a symbol of the rules such as "<erhua>".
  std::string to;
};

/// Applies the sandhi rules one by one. The engine's cascade has merged them, and no longer knows
/// which did what, so this compiles them again from the text in the image. Immutable; the engine
/// must outlive it.
class SandhiTrace {
 public:
  explicit SandhiTrace(const Engine& engine);

  /// For each syllable, in the order of the rules. The utterance must have its breaks and no silent
  /// words. Takes time in proportion to the rules times the syllables.
  std::vector<std::vector<ToneChange>> changes(const Utterance& utterance) const;

 private:
  std::string text_of(rules::ClassId symbol) const;

  const Engine& engine_;
  rules::RuleFile file_;
  rules::Alphabet alphabet_;
  std::vector<rules::Bimachine> machines_;
};

}  // namespace langdu
