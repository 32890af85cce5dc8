#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "core/image/double_array.h"
#include "core/image/image.h"
#include "models/context/context.h"
#include "models/stage/candidates.h"
#include "models/utterance/utterance.h"

namespace langdu {

struct Compilation;
void compile_names(const Compilation& compilation);

/// The transducer N of Chinese personal names (Sproat et al. 1994): a family name of one or two
/// hanzi and a given name of one or two. It also takes a family name alone, or after 老 or 小.
class Names {
 public:
  /// What a hanzi costs in each position of a name, and how it is read there.
  struct Positions {
    ShortCost family = kImpossible;
    ShortCost single = kImpossible;
    ShortCost first = kImpossible;
    ShortCost second = kImpossible;
    ShortCost familiar = kImpossible;  ///< Before a family name, with the chance of such a word.
    ShortCost lone = kImpossible;      ///< As a family name that has no given name.
    Pinyin family_reading;
    Pinyin given_reading;
  };
  static_assert(sizeof(Positions) == 16);

  /// A family name of two hanzi.
  struct Compound {
    ShortCost cost;
    std::array<Pinyin, 2> reading;
  };

  struct Shapes {
    /// With the chance of a name; by the lengths of the family and the given name, less one.
    std::array<std::array<ShortCost, 2>, 2> full;
    ShortCost lone;
  };

  /// A candidate's `form` is the length of its family name, or one of these.
  static constexpr std::uint8_t kGivenOnly = 0;
  static constexpr std::uint8_t kFamiliar = 3;

  /// How a hanzi may begin a name, as bits.
  static constexpr std::uint8_t kOpensAsFamily = 1;
  static constexpr std::uint8_t kOpensOtherwise = 2;  ///< As 老 or 欧 do.

  explicit Names(const Image& image);

  void propose(const Key& keys, Range beginnings, Proposals& proposals) const;
  void read(std::uint8_t form, std::span<Syllable> syllables) const;

  const Positions& positions(HanziId hanzi) const { return positions_[hanzi]; }
  const Shapes& shapes() const { return shapes_; }
  /// To indexes for `compound`.
  const DoubleArray& compounds() const { return compound_index_; }
  const Compound& compound(std::size_t index) const { return compounds_[index]; }
  /// From given names that were seen often to their costs, which are less than their hanzi's.
  const DoubleArray& pairs() const { return pairs_; }

 private:
  void propose_rare(const Key& keys, std::uint32_t begin, Candidates& candidates) const;
  void propose_given(const Key& keys, Range family, Cost family_cost, Candidates& candidates) const;

  std::span<const Positions> positions_;
  std::span<const std::uint8_t> openings_;  // By hanzi.
  Shapes shapes_;
  DoubleArray compound_index_;
  std::span<const Compound> compounds_;
  DoubleArray pairs_;
  WordClass person_;
  WordClass family_;
};

}  // namespace langdu
