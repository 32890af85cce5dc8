#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "models/context/context.h"
#include "models/dictionary/dictionary.h"
#include "models/morphology/morphology.h"
#include "models/morphology/numerals.h"
#include "models/names/names.h"
#include "models/segmenter/standard/standard.h"
#include "models/segmenter/viterbi.h"
#include "models/stage/settings.h"
#include "models/transliteration/transliteration.h"
#include "models/utterance/utterance.h"

namespace langdu {

/// A claim as a word of U.
Candidate claimed_word(const Utterance& utterance, const Claim& claim, const Context& context);

/// The best path of S ∘ (D + M + N + T + U)* ∘ C, where U is what earlier stages have claimed and C
/// is the context model. The sum is taken in each block as the search reaches it, and the
/// closure is the search's loop. machines.h builds the same transducer by the general algebra.
///
/// With a standard, that path is only evidence, and a second search takes the standard's costs.
class Segmenter {
 public:
  struct Scratch {
    Viterbi search;
    Standard::Scratch standard;
  };

  Segmenter(const Image& image, const Settings& settings);

  /// Precondition: every character is a hanzi, a space or claimed.
  void find_words(Utterance& utterance, Scratch& scratch) const;

  /// After `find_words`, adds the words that it weighed and that begin in the range.
  void propose(const Utterance& utterance, Range beginnings, const Scratch& scratch,
               Proposals& proposals) const;

  /// What `find_words` last composed them with; null if words cost the same in every context.
  const Context* context() const { return submodels_.context && !standard_ ? &context_ : nullptr; }

 private:
  void add_words(const Utterance& utterance, Range beginnings, Proposals& proposals) const;
  void add_stems(const Utterance& utterance, Range beginnings, Proposals& proposals) const;

  Submodels submodels_;
  Context context_;
  Dictionary dictionary_;
  Morphology morphology_;
  Numerals numerals_;
  Names names_;
  Transliteration transliteration_;
  std::optional<Standard> standard_;
};

}  // namespace langdu
