#pragma once

#include <cstdint>
#include <vector>

#include "models/context/context.h"
#include "models/dictionary/dictionary.h"
#include "models/morphology/morphology.h"
#include "models/morphology/numerals.h"
#include "models/names/names.h"
#include "models/segmenter/viterbi.h"
#include "models/stage/settings.h"
#include "models/transliteration/transliteration.h"
#include "models/utterance/utterance.h"

namespace langdu {

/// The best path of S ∘ (D + M + N + T + U)* ∘ C, where U is what earlier stages have claimed and C
/// is the context model. The sum is taken at each position as the search reaches it, and the
/// closure is the search's loop. machines.h builds the same transducer by the general algebra.
class Segmenter {
 public:
  /// What a claim costs. Every path pays for it, so only words built on it feel the amount.
  static constexpr Cost kClaimCost = 500;

  struct Scratch {
    Viterbi search;
    std::vector<Candidate> candidates;
  };

  Segmenter(const Image& image, const Settings& settings);

  /// Precondition: every character is a hanzi, a space or claimed.
  void find_words(Utterance& utterance, Scratch& scratch) const;

  /// Replaces the candidates with every word that can begin at a character.
  void propose(const Utterance& utterance, std::uint32_t begin,
               std::vector<Candidate>& candidates) const;

  /// Null if words cost the same in every context.
  const Context* context() const { return submodels_.context ? &context_ : nullptr; }

 private:
  void add_stems(const Utterance& utterance, std::uint32_t begin,
                 std::vector<Candidate>& candidates) const;
  Candidate claimed_word(const Utterance& utterance, const Claim& claim) const;

  Submodels submodels_;
  Context context_;
  Dictionary dictionary_;
  Morphology morphology_;
  Numerals numerals_;
  Names names_;
  Transliteration transliteration_;
};

}  // namespace langdu
