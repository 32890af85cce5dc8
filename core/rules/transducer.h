#pragma once

#include "core/fst/fst.h"

namespace langdu::rules {

/// Rules compile to machines whose labels are the classes of an Alphabet.
using Weight = fst::Tropical;
using Transducer = fst::Fst<Weight>;

/// Bounds every machine, so that a careless rule ends in an error within seconds.
inline constexpr fst::Limit kSizeLimit{500'000, 10'000'000};

}  // namespace langdu::rules
