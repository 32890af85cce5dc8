#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace langdu {

/// Places stress on coded ARPAbet. A linear model scores the three stresses of each vowel from the
/// phones around it and at the word's ends, and exactly one vowel gets the primary stress. It views
/// weights that it does not own, so threads may share it.
class Stress {
 public:
  /// For no stress, primary and secondary. Features are hashed to these.
  using Weights = std::array<std::int16_t, 3>;

  /// An averaged perceptron over words with their stress; linear in their phones. It is fitted when
  /// the lexicon is compiled, as the pairs that teach the sounds have no stress.
  static std::vector<Weights> fit(std::span<const std::string_view> words);

  explicit Stress(std::span<const Weights> weights) : weights_(weights) {}

  /// Sets the stress of each vowel.
  void place(std::string& phones) const;

 private:
  std::span<const Weights> weights_;
};

}  // namespace langdu
