#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "core/learning/transducer_file.h"

namespace langdu::learning {

struct WrittenPair {
  std::string word;
  std::string output;
  std::size_t line = 0;
};

/// The rows "word, tab, output" of a table as people save them. Throws, naming the line, at a row
/// that has fewer fields or more, and if there is no row.
std::vector<WrittenPair> read_pairs(const TextFile& file);

struct Example {
  Labels input;
  Labels output;
};

struct Examples {
  Notation notation;
  std::vector<Example> pairs;
};

/// Outputs are split at spaces if any has one, unless `output_spacing` says otherwise, and words if
/// most have one; the rest into characters. Also throws at a side longer than kLongestWord.
Examples read_examples(const TextFile& file, std::optional<Spacing> output_spacing = {});

}  // namespace langdu::learning
