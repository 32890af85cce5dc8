#pragma once

#include <cstddef>
#include <vector>

#include "data-tools/corpora/segmented.h"
#include "data-tools/eval/report.h"

namespace langdu::eval {

struct Ratio {
  std::size_t part = 0;
  std::size_t whole = 0;

  Share share() const;
  Ratio& operator+=(const Ratio& other);
};

/// How many items a system found, how many the reference has, and how many are in both.
struct Matches {
  std::size_t correct = 0;
  std::size_t found = 0;
  std::size_t expected = 0;

  Ratio precision() const { return {correct, found}; }
  Ratio recall() const { return {correct, expected}; }
  Ratio f1() const { return {2 * correct, found + expected}; }
  Matches& operator+=(const Matches& other);
};

/// Both lists must be sorted.
Matches match_spans(const std::vector<corpora::CharSpan>& expected,
                    const std::vector<corpora::CharSpan>& found);

/// A ratio of sums over sentences, with its 95% interval.
struct Estimate {
  Ratio total;
  Share low;
  Share high;
};

/// The percentile bootstrap over sentences, because the errors within one are not independent.
/// Draws 1,000 samples, the same ones on every run and machine.
Estimate estimate(const std::vector<Ratio>& sentences);

/// The columns that `matches_row` fills, after those given.
std::vector<std::string> matches_columns(std::vector<std::string> first);
std::vector<Cell> matches_row(std::vector<Cell> first, const std::vector<Matches>& sentences);

/// The scores of a measure that counts edits per `unit` in each sentence.
Section error_rates(std::string title, const std::string& corpus, std::string unit,
                    const std::vector<Ratio>& sentences);

}  // namespace langdu::eval
