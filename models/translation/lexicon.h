#pragma once

#include <vector>

#include "core/progress.h"
#include "models/translation/bitext.h"

namespace langdu::translation {

/// How many nats cheaper each of two words is as the other's translation than as a word without
/// one. By default they are strangers.
struct Affinity {
  float of_source = -8;
  float of_target = -8;
};

/// The translation lexicon, from which the aligner prices its pairings. Immutable.
class Lexicon {
 public:
  /// EM as in IBM model 1, run in both directions at once: a link counts as much as the two agree
  /// on it, so that a rare word cannot collect all the words of its sentence. Time and memory are
  /// the sum over the pairs of the product of their lengths.
  explicit Lexicon(const Bitext& bitext, const Progress& progress = {});

  /// A binary search.
  Affinity affinity(Label source, Label target) const;

 private:
  struct Entry {
    Label target;
    Affinity affinity;
  };

  std::vector<std::vector<Entry>> entries_;  // For each source word, sorted by target.
};

}  // namespace langdu::translation
