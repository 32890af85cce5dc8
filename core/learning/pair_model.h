#pragma once

#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "core/learning/unit.h"
#include "core/ngram/model.h"

namespace langdu::learning {

/// N-grams over units. Label n is units[n - 1], and each has a unigram. They run from the end of a
/// word to its start, as an ending says more about the stem than the other way round.
struct PairTable {
  std::vector<Unit> units;
  ngram::Table grams;
};

/// A transducer whose states are n-grams of units, in flat arrays. Its units are sorted, so those
/// that read the same chunk have consecutive labels. Copies share the arrays, and any number of
/// threads may read them.
class PairModel {
 public:
  /// The labels from `begin` up to `end`.
  struct LabelRange {
    Label begin;
    Label end;
  };

  /// The units may come in any order. O(n log n) in the n-grams.
  explicit PairModel(const PairTable& table);

  /// Views what `write` put under `name`. O(units).
  PairModel(const Image& image, std::string_view name);
  void write(ImageWriter& writer, std::string_view name) const;

  const ngram::Model& grams() const { return grams_; }
  std::span<const Unit> units() const { return units_; }
  const Unit& unit(Label label) const { return units_[label - 1]; }
  std::size_t longest_input() const { return longest_input_; }
  LabelRange reading(std::span<const Label> chunk) const;

 private:
  std::shared_ptr<const std::vector<Unit>> owned_units_;
  std::span<const Unit> units_;
  std::size_t longest_input_;
  ngram::Model grams_;
};

}  // namespace langdu::learning
