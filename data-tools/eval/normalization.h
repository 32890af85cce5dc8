#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "core/text/text_file.h"
#include "data-tools/eval/mistakes.h"

namespace langdu::eval {

struct NormalizationPair {
  std::u32string written;
  std::u32string spoken;
  std::size_t line = 0;
};

struct NormalizationCorpus {
  std::string name;
  std::vector<NormalizationPair> pairs;
};

/// A table of written and spoken forms.
NormalizationCorpus read_normalization_pairs(const TextFile& file);

/// Edit distance over hanzi, divided by the reference's hanzi, with 幺 and 一, 〇 and 零, 至 and
/// 到, and 两 and 二 counted as equal. `output` has one line for each pair.
Report score_normalization(const NormalizationCorpus& reference,
                           const std::vector<std::string>& output, const Detail& detail);

}  // namespace langdu::eval
