#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "core/trees/aligner.h"

namespace langdu::cli {

/// An output, and the inputs of which one was realized as it.
struct Observation {
  std::vector<trees::StringPair> candidates;
  std::size_t word = 0;  ///< Shared by the observations that must not test each other.
};

/// From one file of "input, tab, output", or from two of "word, tab, transcription" that are joined
/// by their words. Symbols are separated by spaces.
std::vector<Observation> read_observations(const std::vector<std::string>& paths);

trees::Aligner train_aligner(const std::vector<Observation>& observations);

/// The best alignment of each observation that has any.
std::vector<trees::Sample> aligned_samples(const trees::Aligner& aligner,
                                           const std::vector<Observation>& observations);

}  // namespace langdu::cli
