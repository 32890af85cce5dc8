#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "core/image/image.h"
#include "models/stage/candidates.h"
#include "models/stage/costs.h"
#include "models/utterance/utterance.h"

namespace langdu {

struct Compilation;
void compile_transliteration(const Compilation& compilation);

/// The transducer T of foreign names spelled in hanzi: a bigram model over the few hundred hanzi
/// that serve as letters, so that it knows how names begin and end (阿-, -尼亚) and what goes with
/// what.
class Transliteration {
 public:
  /// Indexes the bigram table.
  using Letter = std::uint16_t;
  static constexpr Letter kOutside = 0;  ///< Before and after a name.
  static constexpr Letter kDot = 1;      ///< Between its parts.
  static constexpr char32_t kDotCode = U'·';

  explicit Transliteration(const Image& image);

  void propose(const Utterance& utterance, Range beginnings, Proposals& proposals) const;
  void read(std::span<Syllable> syllables) const;

  Letter letter(HanziId hanzi) const { return letters_[hanzi]; }
  std::size_t letter_count() const { return readings_.size(); }
  Pinyin reading(Letter letter) const { return readings_[letter]; }
  Cost step(Letter from, Letter to) const { return steps_[from * letter_count() + to]; }

  /// By the number of characters, with the chance of a foreign name. None is longer than these.
  std::span<const ShortCost> length_costs() const { return length_costs_; }

 private:
  void propose_at(const Utterance& utterance, std::uint32_t begin, Candidates& candidates) const;

  std::span<const Letter> letters_;
  std::span<const Pinyin> readings_;
  std::span<const ShortCost> steps_;
  std::span<const ShortCost> length_costs_;
  WordClass class_;
};

}  // namespace langdu
