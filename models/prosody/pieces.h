#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/image/image.h"
#include "models/stage/model_files.h"
#include "models/utterance/utterance.h"

namespace langdu {

/// What a break may follow: a spoken word, or a part of a long one.
struct ProsodicPiece {
  std::uint32_t word = 0;
  Range syllables;
  std::uint32_t end = 0;       ///< Syllables since the sentence began, those of English too.
  char32_t mark = 0;           ///< The strongest punctuation mark after it.
  Seam seam = Seam::kWord;     ///< After it.
  Break level = Break::kNone;  ///< After it: at first, the least that the text demands.
};

/// Divides an utterance into sentences and those into pieces. Safe to share between threads.
class Divider {
 public:
  static void compile(const ModelFiles& files, ImageWriter& image);
  explicit Divider(const Image& image);

  /// Replaces `pieces` with those of the sentence that begins at word `first`, and returns the word
  /// after it. They are empty only if nothing more is spoken. Takes linear time.
  std::uint32_t divide(const Utterance& utterance, std::uint32_t first,
                       std::vector<ProsodicPiece>& pieces) const;

 private:
  struct Mark {
    char32_t code;
    std::uint32_t level;
  };

  void note_marks(const Utterance& utterance, const Word& silent, ProsodicPiece& before) const;

  std::span<const Mark> marks_;  // In the order of their codes.
};

}  // namespace langdu
