#pragma once

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "core/image/double_array.h"
#include "core/image/image.h"
#include "lexicon/tag.h"
#include "models/stage/costs.h"
#include "models/utterance/units.h"

namespace langdu {

struct Compilation;
void compile_context(const Compilation& compilation);

/// A bigram model over classes of words. A step costs -log P(next | previous) / P(next), which
/// turns the words' unigram costs into those of a hidden Markov model and leaves them valid without
/// it.
class Context {
 public:
  /// Both the start and the end of the text.
  static constexpr WordClass kEdge{0};

  explicit Context(const Image& image);

  std::size_t class_count() const { return class_count_; }
  std::vector<std::string_view> class_names() const;

  /// The class of a word that has none of its own.
  WordClass class_of(Tag tag, std::size_t length) const { return by_tag_[slot_of(tag, length)]; }
  WordClass class_of(KeyView word, Tag tag) const;
  WordClass class_of_mark(char32_t code) const;

  Cost step(WordClass previous, WordClass next) const {
    return steps_[static_cast<std::size_t>(next) * class_count_ +
                  static_cast<std::size_t>(previous)];
  }

  /// What a search reads in its inner loop: two squares of `width` classes a row.
  struct Tables {
    const ShortCost* steps = nullptr;  ///< By the next class, then the previous.
    /// By how much a path that ends in one class must lead a path that ends in another, to be the
    /// cheaper whatever follows.
    const std::uint16_t* leads = nullptr;
    std::size_t width = 0;
  };
  Tables tables() const { return {steps_.data(), leads_.data(), class_count_}; }
  /// Those of a model in which no step costs anything.
  static Tables neutral_tables();

  /// A single hanzi is a different thing in context from a longer word of its tag.
  static std::size_t slot_of(Tag tag, std::size_t length) {
    return 2 * static_cast<std::size_t>(tag) + (length == 1 ? 1 : 0);
  }

 private:
  std::string_view names_;
  std::span<const WordClass> by_tag_;
  DoubleArray by_word_;
  DoubleArray by_mark_;
  std::span<const ShortCost> steps_;
  std::span<const std::uint16_t> leads_;
  std::size_t class_count_;
};

}  // namespace langdu
