#include "data-tools/eval/alignment.h"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "core/text/utf8.h"

namespace langdu::eval {
namespace {

constexpr std::size_t kMostCells = std::size_t{1} << 28U;

// For each pair of prefixes, the last edit of a cheapest alignment.
std::vector<Edit> last_edits(std::u32string_view expected, std::u32string_view found) {
  const std::size_t width = found.size() + 1;
  std::vector<Edit> edits((expected.size() + 1) * width, Edit::kInsert);
  std::vector<std::size_t> above(width);
  std::vector<std::size_t> row(width);
  std::iota(above.begin(), above.end(), 0);
  for (std::size_t i = 1; i <= expected.size(); ++i) {
    row[0] = i;
    edits[i * width] = Edit::kDelete;
    for (std::size_t j = 1; j < width; ++j) {
      const bool same = expected[i - 1] == found[j - 1];
      row[j] = std::min({above[j - 1] + (same ? 0 : 1), above[j] + 1, row[j - 1] + 1});
      // Gaps go as late as they can, so that "huar1" pairs with "hua1" and not with its "er5".
      edits[i * width + j] = row[j] == row[j - 1] + 1 ? Edit::kInsert
                             : row[j] == above[j] + 1 ? Edit::kDelete
                             : same                   ? Edit::kKeep
                                                      : Edit::kReplace;
    }
    std::swap(above, row);
  }
  return edits;
}

std::string character_at(std::u32string_view text, std::size_t index) {
  if (index == text.size()) return "the end of the sentence";
  return fmt::format("\"{}\" (U+{:04X})", to_utf8(text[index]), std::uint32_t{text[index]});
}

}  // namespace

std::vector<AlignmentStep> align(std::u32string_view expected, std::u32string_view found,
                                 const Place& place) {
  if (expected.size() * found.size() > kMostCells) {
    throw Error(place, "too long to align; put each sentence on a line of its own");
  }
  const std::vector<Edit> edits = last_edits(expected, found);
  std::vector<AlignmentStep> steps;
  for (std::size_t i = expected.size(), j = found.size(); i > 0 || j > 0;) {
    const Edit edit = edits[i * (found.size() + 1) + j];
    if (edit != Edit::kInsert) --i;
    if (edit != Edit::kDelete) --j;
    steps.push_back({edit, i, j});
  }
  std::reverse(steps.begin(), steps.end());
  return steps;
}

void require_same_text(std::u32string_view expected, const Place& expected_place,
                       std::u32string_view found, const Place& found_place) {
  if (expected == found) return;
  const auto index = static_cast<std::size_t>(
      std::mismatch(expected.begin(), expected.end(), found.begin(), found.end()).first -
      expected.begin());
  throw Error(found_place,
              fmt::format("the text differs at character {}: {} here, {} in {}:{}", index + 1,
                          character_at(found, index), character_at(expected, index),
                          expected_place.file, expected_place.line));
}

void require_same_count(std::size_t expected, std::string_view reference, std::size_t found,
                        std::string_view output) {
  if (expected == found) return;
  throw Error(Place{output},
              fmt::format("has {} sentences, but {} has {}", found, reference, expected));
}

}  // namespace langdu::eval
