#pragma once

#include <cstddef>
#include <span>
#include <string>

#include "data-tools/eval/scores.h"

namespace langdu::eval {

/// The measures of Bangalore and Riccardi (2001, section 5.1), summed over sentences. An accuracy
/// is negative if there are more errors than words in the references.
class TranslationScore {
 public:
  void add(std::span<const std::string> reference, std::span<const std::string> output,
           const Place& place);

  /// One less the edits for each word of the references.
  Share simple_accuracy() const { return accuracy(edits_); }
  /// The same, but a word that is deleted in one place and inserted in another is one error.
  Share translation_accuracy() const { return accuracy(edits_ - moves_); }
  /// The words in common, whatever their order.
  const Matches& bag() const { return bag_; }

 private:
  Share accuracy(std::size_t errors) const;

  std::size_t edits_ = 0;
  std::size_t moves_ = 0;
  Matches bag_;
};

}  // namespace langdu::eval
