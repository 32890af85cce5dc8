#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/fst/fst.h"
#include "core/fst/semiring.h"
#include "models/segmenter/segmenter.h"

namespace langdu {

struct Segmentation {
  std::vector<Candidate> words;
  std::int64_t cost = 0;
};

/// All that the segmenter weighs for one text, as a machine of the general algebra. A state is a
/// position and the class of the word before it.
class Lattice {
 public:
  static constexpr std::size_t kLongestText = 20'000;

  /// Throws Fault::kLimit if the text has more than kLongestText characters.
  Lattice(const Segmenter& segmenter, const Utterance& utterance);

  /// The cheapest ways to cut the text, each with its cheapest tags.
  std::vector<Segmentation> best(std::size_t most) const;

  /// From words to their tags, with costs in nats: "att" text, or "dot" for Graphviz.
  std::string text(std::string_view format, const Utterance& utterance) const;

 private:
  std::vector<Candidate> words_;
  fst::Fst<fst::Tropical> machine_;  // From words, counted from 1, to where they end.
};

}  // namespace langdu
