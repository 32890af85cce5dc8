#pragma once

#include <cstddef>

#include "core/ngram/table.h"

namespace langdu {

/// Keeps the unigrams, and up to `count` n-grams in all: those whose loss would cost the most
/// likelihood, with their histories. Back-off costs are set anew, so that the probabilities after
/// each history still sum to one. O(n log n).
ngram::Table prune_grams(const ngram::Table& table, std::size_t count);

}  // namespace langdu
