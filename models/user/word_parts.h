#pragma once

#include <optional>
#include <span>
#include <vector>

#include "models/names/names.h"
#include "models/segmenter/segmenter.h"
#include "models/utterance/utterance.h"

namespace langdu {

/// Lets the model read the caller's words. It knows nothing of 还房贷 as one word, but much of 还
/// before 房贷, so while readings are chosen each such word gives way to the words that the
/// segmenter finds in it. Immutable, so threads may share it.
class WordParts {
 public:
  struct Scratch {
    std::vector<Word> wholes;
    Utterance aside;  ///< One word between its neighbours.
    Segmenter::Scratch segmenter;
  };

  explicit WordParts(const Image& image) : names_(image) {}

  /// Replaces each word of the caller's that is all hanzi by its parts. No word may be silent.
  void divide(const Segmenter& segmenter, Utterance& utterance, Scratch& scratch) const;

  /// Puts the words back, with the syllables that their parts have been given since.
  static void rejoin(Utterance& utterance, Scratch& scratch);

 private:
  /// Appends the parts of some hanzi of the whole with this index.
  static void add_parts(const Segmenter& segmenter, std::size_t whole, Range hanzi,
                        Utterance& utterance, Scratch& scratch);
  /// Makes one personal name of the words from `first` on, if they can be one.
  void join_as_name(std::size_t first, Utterance& utterance) const;
  std::optional<std::uint8_t> form_as_name(std::span<const Character> hanzi) const;

  Names names_;
};

}  // namespace langdu
