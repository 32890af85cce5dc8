#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "core/image/image.h"
#include "core/rules/class_map.h"

namespace langdu::trees {

class Forest;

/// The states of all context automata at each boundary between the symbols of one string. It keeps
/// its memory from one string to the next.
class Scan {
  friend class ContextTables;
  std::vector<std::uint16_t> cells_;
};

/// Answers any of a forest's questions at any position in constant time, after one pass over the
/// string in each direction.
///
/// A question is a core context and a number of symbols to skip on the way to it, as an automaton
/// that counted them would need exponentially many states. A core of one symbol needs no automaton,
/// and the others share a few product automata, the tracks. The image must outlive the tables. Safe
/// to share between threads.
class ContextTables {
 public:
  /// Where a question finds its track's state, and the states for which it is true.
  struct Test {
    std::int32_t cell;
    std::uint32_t first_word;

    bool holds(std::span<const std::uint32_t> truths, std::uint32_t state) const {
      return (truths[first_word + state / 32] >> state % 32 & 1U) != 0;
    }
  };

  struct Written {
    std::vector<Test> tests;                  ///< For each question.
    std::vector<std::uint32_t> state_counts;  ///< Of each question's cell.
    std::vector<std::uint32_t> truths;
  };

  /// The states around one position.
  using Neighbourhood = const std::uint16_t*;

  static Written write(const Forest& forest, std::string_view name, ImageWriter& writer);
  ContextTables(const Image& image, std::string_view name);

  /// Takes time in proportion to the text times the tracks.
  void scan(std::span<const rules::ClassId> text, Scan& scan) const;

  Neighbourhood around(const Scan& scan, std::size_t position) const {
    return &scan.cells_[(margin_ + position) * row_size()];
  }

  bool holds(Test test, Neighbourhood cells) const { return test.holds(truths_, cells[test.cell]); }

 private:
  class Builder;

  struct Track {
    std::uint32_t first_step;
    std::uint32_t reads_backwards;
  };

  /// A row begins with the symbol after its boundary. Beyond the string's edges all is 0, and so a
  /// track's states count from 1.
  static constexpr std::size_t kSymbolCells = 1;
  std::size_t row_size() const { return kSymbolCells + tracks_.size(); }

  std::size_t margin_;
  std::size_t column_count_;
  std::span<const std::uint16_t> columns_;  // For each class; tracks tell few of them apart.
  std::span<const Track> tracks_;
  std::span<const std::uint16_t> steps_;
  std::span<const std::uint32_t> truths_;
};

}  // namespace langdu::trees
