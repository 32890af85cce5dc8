#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "core/image/image.h"
#include "core/rules/class_map.h"
#include "models/prosody/pieces.h"

namespace langdu {

namespace trees {
class Forest;
}

/// The symbols that describe a piece, in their order; questions.tsv explains them.
inline constexpr std::array<std::string_view, 8> kFrameSlots = {
    "tag", "word", "last", "length", "since", "until", "gap", "juncture"};

/// Where the trees decide on the break after a piece.
inline constexpr std::size_t juncture_after(std::size_t piece) {
  return (piece + 1) * kFrameSlots.size() - 1;
}

/// Writes a sentence as the string that the trees read. Safe to share between threads.
class Framer {
 public:
  /// For the symbols of this forest, and the words of `dictionary`.
  static void compile(const trees::Forest& forest, const Image& dictionary, ImageWriter& image);
  explicit Framer(const Image& image);

  /// Leaves kOtherClass at the junctures. Takes linear time.
  void encode(const Utterance& utterance, std::span<const ProsodicPiece> pieces,
              std::vector<rules::ClassId>& symbols) const;

 private:
  rules::ClassId number(std::size_t value) const;
  rules::ClassId word_symbol(const Word& word, const ProsodicPiece& piece) const;

  rules::ClassMap classes_;
  std::span<const rules::ClassId> tags_;
  std::span<const rules::ClassId> hanzi_;
  std::span<const rules::ClassId> entries_;  // To just after the last that the trees name.
  std::span<const rules::ClassId> numbers_;
  std::span<const rules::ClassId> seams_;
};

}  // namespace langdu
