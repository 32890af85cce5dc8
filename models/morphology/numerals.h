#pragma once

#include <cstdint>
#include <vector>

#include "core/fst/frozen_fst.h"
#include "core/fst/semiring.h"
#include "core/image/image.h"
#include "core/rules/class_map.h"
#include "models/stage/candidates.h"
#include "models/utterance/utterance.h"

namespace langdu {

struct Compilation;
void compile_numerals(const Compilation& compilation);

/// Numbers written in hanzi, by the deterministic acceptors that numerals.rules compiles to.
class Numerals {
 public:
  /// The `form` of a candidate that is a numeral.
  static constexpr std::uint8_t kForm = 0xFF;

  struct Grammar {
    fst::FrozenFst<fst::Tropical> acceptor;  ///< Its weights are whole Costs.
    Tag tag;
    WordClass word_class;
  };

  explicit Numerals(const Image& image);

  void propose(const Key& keys, Range beginnings, Proposals& proposals) const;

  rules::ClassId label(HanziId hanzi) const { return labels_[hanzi]; }
  const std::vector<Grammar>& grammars() const { return grammars_; }

 private:
  void match(KeyView keys, std::uint32_t begin, Candidates& candidates) const;

  std::span<const rules::ClassId> labels_;
  std::vector<Grammar> grammars_;
};

}  // namespace langdu
