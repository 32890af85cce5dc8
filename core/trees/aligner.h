#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/trees/learn.h"

namespace langdu::trees {

/// Two transcriptions of the same thing, in symbols.
struct StringPair {
  std::vector<std::string> input;
  std::vector<std::string> output;
};

struct Alignment {
  Sample sample;  ///< Several outputs of one symbol are joined by "+", as in the paper's q+aa.
  double cost = 0;
};

/// Shares out a pair's output among its input symbols, in order. It starts from a liking for
/// symbols that are spelled alike, and learns the rest by Viterbi training. Safe to share between
/// threads.
class Aligner {
 public:
  static constexpr std::size_t kMostOutputs = 3;

  explicit Aligner(std::span<const StringPair> pairs);

  /// Nothing if the output is over kMostOutputs times as long as the input. Takes time and memory
  /// in proportion to the product of the lengths.
  std::optional<Alignment> align(const StringPair& pair) const;

 private:
  struct Counts {
    double total = 0;
    std::map<std::string, double> of_output;
  };

  double cost_of(const std::string& symbol, std::span<const std::string> outputs) const;

  std::map<std::string, Counts> counts_;
};

}  // namespace langdu::trees
