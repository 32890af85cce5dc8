#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "core/fst/interner.h"
#include "models/translation/bitext.h"

namespace langdu::translation {

struct Call {
  std::vector<std::string> words;
  std::string type;
};

struct Route {
  std::string type;       ///< Empty if the call has no salient phrase.
  double confidence = 0;  ///< A router rejects the calls that fall below a threshold of this.
};

/// Classifies calls by their salient phrases, those that are strongly associated with one type of
/// call (Gorin, Riccardi and Wright 1997). Immutable.
class Router {
 public:
  /// O(n log n) for n words.
  explicit Router(std::span<const Call> calls);

  /// Each salient phrase of the call votes for the types that it was seen with.
  Route route(std::span<const std::string> words) const;

 private:
  struct Vote {
    Label type;
    double weight;
  };

  Language language_;
  fst::SymbolTable types_;
  fst::SequenceInterner<Label> phrases_;
  std::vector<std::vector<Vote>> votes_;  // For each phrase.
};

}  // namespace langdu::translation
