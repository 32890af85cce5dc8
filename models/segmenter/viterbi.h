#pragma once

#include <array>
#include <cstdint>

#include "models/context/context.h"
#include "models/stage/candidates.h"
#include "models/utterance/utterance.h"

namespace langdu {

/// The first character from `index` on that is not a free space, or the end.
inline std::uint32_t skip_spaces(const Utterance& utterance, std::uint32_t index) {
  while (index < utterance.keys.size() && utterance.keys[index] == kNoHanzi &&
         utterance.characters[index].claim == kUnclaimed) {
    ++index;
  }
  return index;
}

/// An exact search for the cheapest sequence of words, run on a block of a few clauses at a time as
/// the lattice's arcs are inserted. Where all paths meet at the end of a block, it hands the words
/// so far to the utterance and forgets them. It allocates nothing once warm.
class Viterbi {
 public:
  /// Paths that have not met for so many characters, as in a run of one hanzi, are made to. This
  /// bounds the memory, and is the one case in which the result may not be the cheapest.
  static constexpr std::uint32_t kLongestStretch = 16384;

  /// Replaces the utterance's words. `propose(beginnings, proposals)` adds the words that begin in
  /// a range: one at least wherever a word ends, spaces aside, and none elsewhere. Without a
  /// context, words cost the same everywhere.
  template <class Propose>
  void run(Utterance& utterance, const Context* context, Propose propose) {
    for (begin(utterance, context); position_ < utterance.keys.size();) {
      const Range block = next_block();
      const std::size_t first = proposals_.words.size();
      propose(block, proposals_);
      extend(block, first);
    }
    finish();
  }

 private:
  /// A path in one number, so that a comparison finds the cheapest and all about it. From the top:
  /// 32 bits of cost, 24 of its last word's turn, and 8 of that word's class.
  using Path = std::int64_t;

  /// The paths that end at one position. Seldom can more than three of them still win, so a step
  /// needs no loop.
  struct Node {
    std::array<Path, 3> best;
    std::size_t spilled;  // The first of the others, in `spills_`; 0 if there is none.
  };

  struct Spill {
    Path path;
    std::size_t next;
  };

  /// Words take their turns in the order of their beginnings.
  struct Turn {
    std::uint32_t word;
    std::uint32_t previous;  // The low half of the path before it.
  };

  void begin(Utterance& utterance, const Context* context);
  void restart(WordClass previous);
  Range next_block() const;
  void extend(Range block, std::size_t first_word);
  void assign_turns(Range block, std::size_t first_word);
  Path cheapest_of_all(std::size_t node, WordClass next);
  void spill(Path path, Node& node);
  void end_block();
  void commit(Path last);
  void finish();

  Utterance* utterance_ = nullptr;
  Context::Tables tables_;
  std::uint32_t position_ = 0;
  std::uint32_t origin_ = 0;  // The position of the first node.
  Proposals proposals_;
  Shortlist<Turn> turns_;  // The first stands for the words that have been handed over.
  Shortlist<Node> nodes_;  // As far as any word reaches.
  Shortlist<Spill> spills_;
  Shortlist<std::uint32_t> counts_;
};

}  // namespace langdu
