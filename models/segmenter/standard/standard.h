#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "core/text/text_file.h"
#include "models/segmenter/standard/gaps.h"

namespace langdu {

/// Somebody's idea of where words end, learned from their corpus: a logistic model of each gap. Its
/// costs for cutting and for not cutting become the costs of the words in the lattice.
class Standard {
 public:
  static constexpr std::string_view kHeader = "langdu-standard";
  static constexpr int kVersion = 1;

  struct Scratch {
    Gaps gaps;
    std::vector<double> cut_odds;  ///< Logarithms, before each unit.
  };

  /// The file is the header and the version, then a feature and its weight on each line.
  Standard(const TextFile& file, const Image& image);

  /// Weighs the gaps of an utterance that has its default words.
  void weigh(const Utterance& utterance, Scratch& scratch) const;

  /// Adds the words that begin in the range and are not hopeless.
  void propose(KeyView keys, Range beginnings, const Scratch& scratch,
               Candidates& candidates) const;

 private:
  void propose_at(KeyView keys, std::size_t first, const Scratch& scratch,
                  Candidates& candidates) const;
  Candidate analyse(KeyView keys, const Gaps& gaps, std::size_t first, std::size_t last) const;

  HanziTable hanzi_;
  Dictionary dictionary_;
  std::unordered_map<std::u32string, float> weights_;
};

}  // namespace langdu
