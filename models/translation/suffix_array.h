#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "core/fst/arc.h"

namespace langdu::translation {

/// The suffixes of a corpus's sentences in order, so that those which begin with one n-gram, of any
/// length, lie side by side (Yamamoto and Church 1998). Immutable.
class SuffixArray {
 public:
  struct Suffix {
    std::uint32_t sentence;
    std::uint32_t offset;
  };
  /// Where an n-gram occurs.
  using Suffixes = std::span<const Suffix>;
  using Visit = std::function<void(std::span<const fst::Label> gram, Suffixes places)>;

  /// O(n log n) comparisons for n labels, each of which ends with its sentence.
  explicit SuffixArray(std::vector<fst::Labels> sentences);

  /// The number of labels.
  std::size_t size() const { return suffixes_.size(); }

  /// A binary search.
  Suffixes find(std::span<const fst::Label> gram) const;

  /// Visits each n-gram that occurs at least `least_count` times, after its prefixes.
  void for_each_gram(std::size_t least_count, const Visit& visit) const;

 private:
  std::span<const fst::Label> labels(Suffix suffix, std::size_t most = SIZE_MAX) const;
  void visit_extensions(Suffixes range, std::size_t length, std::size_t least_count,
                        const Visit& visit) const;

  std::vector<fst::Labels> sentences_;
  std::vector<Suffix> suffixes_;
};

}  // namespace langdu::translation
