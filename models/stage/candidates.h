#pragma once

#include <cstdint>

#include "core/image/double_array.h"
#include "core/shortlist.h"
#include "models/utterance/utterance.h"

namespace langdu {

using Candidates = Shortlist<Candidate>;

/// The words that the models propose, in no order, and room for them to work in. A model proposes
/// for a whole range of beginnings at once, and may read the zero after the last key.
struct Proposals {
  Candidates words;
  Shortlist<std::uint32_t> places;
  DoubleArray::Search search;
};

}  // namespace langdu
