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
    return cells_[pages_[state * pages_per_state_ + id / kPageSize] + id % kPageSize];
  }

  /// Null if no pattern ends here.
  const Marks* marks(State state) const {
    return mark_ids_[state] == 0 ? nullptr : &marks_[mark_ids_[state]];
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
  /// A state's row of next states is cut into pages, and equal pages are stored once.
  static constexpr std::size_t kPageSize = 32;

  ClassMap classes_;
  std::span<const std::uint32_t> pages_;  // Where each begins in cells_.
  std::size_t pages_per_state_;
  std::span<const State> cells_;
  std::span<const std::uint16_t> mark_ids_;
  std::span<const Marks> marks_;
};

}  // namespace langdu::rules
