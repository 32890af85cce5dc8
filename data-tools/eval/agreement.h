#pragma once

#include <string>
#include <vector>

#include "data-tools/corpora/segmented.h"
#include "data-tools/eval/report.h"
#include "data-tools/eval/scaling.h"

namespace langdu::eval {

struct Judge {
  std::string name;
  bool person = true;
};

/// People and methods, and how alike each pair segments.
struct Panel {
  std::vector<Judge> judges;
  SquareMatrix similarity;
};

/// Similarity is the mean of precision and recall, which does not depend on who is the standard.
/// Throws if the texts differ.
Panel compare_judges(const std::vector<corpora::SegmentedCorpus>& people,
                     const std::vector<corpora::SegmentedCorpus>& methods);

/// A table of similarities with the judges' names along its top and down its side. It must be
/// symmetric, or leave the cells below the diagonal empty.
Panel read_panel(const TextFile& file, const std::vector<std::string>& methods);

/// The study of Sproat et al. (1994): the matrix, each judge's agreement with people as a share of
/// their agreement with each other, and a map of the judges at distances of 1 - similarity.
Report study_agreement(const Panel& panel);

}  // namespace langdu::eval
