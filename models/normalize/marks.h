#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "lexicon/syllable.h"
#include "models/utterance/utterance.h"

namespace langdu {

/// The named symbols by which a grammar says more than hanzi; docs/normalization.md lists them.
class Marks {
 public:
  /// Throws Fault::kInput at a name that is neither a mark nor a syllable.
  explicit Marks(const std::vector<std::string_view>& symbol_names);

  /// Claims the characters, to be read as a grammar's output.
  void claim(Range characters, std::u32string_view output, Utterance& utterance) const;

 private:
  enum class Effect : std::uint8_t { kSeam, kShifts, kLater, kLaterEnd, kTime, kNumber, kReading };

  struct Mark {
    Effect effect;
    Pinyin reading;
  };

  static Mark parse(std::string_view name);
  static void annotate(const Mark& mark, Said& said);

  std::vector<Mark> marks_;
};

}  // namespace langdu
