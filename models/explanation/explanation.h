#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "models/explanation/certainty.h"
#include "models/explanation/lexicon_line.h"
#include "models/explanation/sandhi_trace.h"
#include "models/explanation/word_choices.h"
#include "models/morphology/morphology.h"
#include "models/utterance/utterance.h"

namespace langdu {

struct WeighedReading {
  Pinyin reading;
  Cost cost = 0;  ///< Above that of the cheapest.
};

/// Why a syllable is read and spoken as it is.
struct Reasons {
  std::size_t word = 0;
  /// What its word's own model said, before context, a region or the caller had their turn.
  Pinyin listed;
  Decider listed_by = Decider::kHanzi;
  /// The dictionary's entry or the morphology's form that said so, if one did.
  std::string entry;
  /// The normalization rule that wrote its hanzi, if one did. It lasts as long as the engine.
  const rules::RuleOrigin* rule = nullptr;
  /// What the polyphone model chose from, the cheapest first; empty if it had no choice.
  std::vector<WeighedReading> weighed;
  Certainty certainty;
  std::vector<ToneChange> changes;
  std::optional<LexiconLine> lexicon_line;
};

struct Explanation {
  Utterance utterance;  ///< Without its silent words.
  std::vector<Reasons> syllables;
  std::vector<WordChoice> choices;
};

/// Retraces the steps of the cascade, which keeps only their outcome. Immutable; the engine must
/// outlive it. It takes a tenth of a second to make, and an explanation takes time linear in
/// the text.
class Explainer {
 public:
  explicit Explainer(const Engine& engine);

  /// The engine must have taken the utterance as far as Layer::kSpoken.
  Explanation explain(const Utterance& utterance) const;

 private:
  /// `heard` has, for each syllable of `listed`, the index of its counterpart in the explanation.
  void add_listed(const Utterance& listed, std::span<const std::size_t> heard,
                  Explanation& explanation) const;
  void add_weighed(const Utterance& listed, std::span<const std::size_t> heard,
                   Explanation& explanation) const;
  std::string entry_for(const Utterance& listed, const Word& word, std::size_t place) const;
  std::string phrase_at(const Key& word, std::size_t place) const;

  const Engine& engine_;
  Morphology morphology_;
  SandhiTrace sandhi_;
};

}  // namespace langdu
