#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "core/image/image.h"
#include "core/rules/class_map.h"
#include "core/rules/rule_set.h"
#include "core/rules/transducer.h"

namespace langdu::rules {

/// One deterministic automaton that tries a pattern of each rule at once, from a given place. The
/// image must outlive it. Safe to share between threads.
class PatternTable {
 public:
  struct Pattern {
    Transducer strings;  ///< An acceptor, whose costs are ignored.
    std::size_t rule = 0;
    bool forbids = false;
  };

  /// The rules that have a pattern which ends here.
  struct Marks {
    RuleSet met;
    RuleSet forbidden;
  };

  using State = std::uint16_t;
  static constexpr State kDead = 0;
  static constexpr State kStart = 1;

  static void write(std::vector<Pattern> patterns, const Alphabet& alphabet,
                    const std::string& name, ImageWriter& writer);
  PatternTable(const Image& image, const std::string& name);

  const ClassMap& classes() const { return classes_; }

  State step(State state, ClassId id) const {
    const Row& row = rows_[state];
    const Cell cell = cells_[row.first_cell + id];
    return cell.owner == state ? cell.next : row.otherwise;
  }

  /// Null if no pattern ends here.
  const Marks* marks(State state) const {
    return rows_[state].marks == 0 ? nullptr : &marks_[rows_[state].marks];
  }

  /// The rules whose context holds in the characters from `next` to `end`, which lead away from a
  /// match. A context is met if its pattern matches within `reach` characters.
  template <class Iterator>
  RuleSet contexts_met(Iterator next, Iterator end, std::size_t reach) const {
    Marks seen;
    for (State state = kStart; state != kDead; --reach) {
      if (const Marks* here = marks(state)) {
        seen.met |= here->met;
        seen.forbidden |= here->forbidden;
      }
      if (reach == 0) break;
      if (next == end) reach = 1;
      state = step(state, next == end ? kEdgeClass : classes_.of(*next++));
    }
    return seen.met & ~seen.forbidden;
  }

 private:
  /// Most classes lead where kOtherClass does. The rows hold only the others, and so can be laid
  /// over one another in one array (Tarjan and Yao 1979).
  struct Row {
    std::uint32_t first_cell = 0;
    State otherwise = kDead;
    std::uint16_t marks = 0;
  };

  struct Cell {
    State owner = kDead;
    State next = kDead;
  };

  struct Step {
    fst::Label id;
    State next;
  };

  static std::uint32_t pack(State owner, const std::vector<Step>& steps, std::vector<Cell>& cells);

  ClassMap classes_;
  std::span<const Row> rows_;
  std::span<const Cell> cells_;
  std::span<const Marks> marks_;
};

}  // namespace langdu::rules
