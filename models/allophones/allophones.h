#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "core/image/image.h"
#include "core/trees/frozen_forest.h"
#include "models/stage/settings.h"
#include "models/utterance/utterance.h"

namespace langdu {

struct Compilation;
void compile_allophones(const Compilation& compilation);

/// Gives each spoken syllable its narrow IPA: its phonemes, rewritten by a forest of trees.
class Allophones {
 public:
  struct Scratch {
    std::vector<rules::ClassId> phonemes;
    std::vector<std::uint32_t> ends;  ///< Of each syllable's phonemes.
    trees::Scan scan;
    std::vector<float> costs;
  };

  Allophones(const Image& image, const Settings& settings);

  /// Takes the likeliest allophone of each phoneme.
  void realize(Utterance& utterance, Scratch& scratch) const;

  /// One way to say an utterance.
  struct Variant {
    double cost = 0;               ///< In nats.
    std::vector<std::string> ipa;  ///< For each syllable.
  };
  /// The best first.
  std::vector<Variant> variants(const Utterance& utterance, std::size_t most) const;

  /// A syllable's phonemes without its tone. Unused places are 0.
  using Segments = std::array<rules::ClassId, 6>;

  /// The phonemes that are not part of a syllable's spelling.
  struct Marks {
    std::array<rules::ClassId, kNeutralTone + 1> tones;
    rules::ClassId erhua;
    rules::ClassId word_break;
    rules::ClassId phrase_break;
  };

 private:
  void spell(const Syllable& syllable, Break after, Scratch& scratch) const;

  template <class OnPhoneme, class OnSyllable>
  void read(const Utterance& utterance, Scratch& scratch, OnPhoneme on_phoneme,
            OnSyllable on_syllable) const;

  trees::FrozenForest forest_;
  std::span<const Segments> segments_;  // By the bits of a Pinyin.
  Marks marks_;
};

}  // namespace langdu
