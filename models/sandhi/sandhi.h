#pragma once

#include <array>
#include <span>
#include <string_view>
#include <vector>

#include "core/image/image.h"
#include "core/rules/cascade.h"
#include "models/utterance/utterance.h"

namespace langdu {

struct Compilation;
void compile_sandhi(const Compilation& compilation);

/// Turns dictionary tones into spoken ones by the rules of tones.rules, which also says how an
/// utterance is written as the string of symbols that they rewrite.
class Sandhi {
 public:
  /// A syllable is a frame of tag, hanzi, flag, tone and boundary. An empty frame comes first, so
  /// that the string begins with a pause.
  static constexpr std::size_t kFrameSize = 5;
  static constexpr std::size_t kToneSlot = 3;

  /// Holds the text of the rules, which an explanation applies one by one to what `encode` gives.
  static constexpr std::string_view kSourceSection = "sandhi/source";

  struct Scratch {
    std::vector<rules::ClassId> symbols;
    rules::Cascade::Scratch cascade;
  };

  explicit Sandhi(const Image& image);

  void apply(Utterance& utterance, Scratch& scratch) const;

  /// The string that the rules read.
  void encode(const Utterance& utterance, std::vector<rules::ClassId>& symbols) const;

 private:
  static constexpr std::size_t kHanziSlot = 1;
  static constexpr std::size_t kFlagSlot = 2;
  static constexpr std::size_t kBoundarySlot = 4;

  rules::ClassId boundary_for(Break level) const {
    return breaks_[static_cast<std::size_t>(level)];
  }
  void encode_syllables(std::span<const Syllable> syllables, rules::ClassId* frame) const;
  void encode_word(const Utterance& utterance, const Word& word, rules::ClassId* symbols) const;
  void decode(std::span<const rules::ClassId> symbols, Utterance& utterance) const;

  rules::Cascade cascade_;
  std::span<const rules::ClassId> hanzi_;
  std::array<rules::ClassId, kTagCount> tags_{};
  std::array<rules::ClassId, kNeutralTone + 1> tones_{};
  std::array<rules::ClassId, 5> seams_{};
  std::array<rules::ClassId, 5> breaks_{};
  std::array<rules::ClassId, 16> flags_{};
  rules::ClassId erhua_;
};

}  // namespace langdu
