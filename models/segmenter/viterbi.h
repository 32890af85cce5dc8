#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "models/context/context.h"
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

/// An exact search for the cheapest sequence of words, run as the lattice's arcs are inserted.
/// Where all paths meet, it hands the words so far to the utterance and forgets them, so its memory
/// follows the longest clause. It allocates nothing once warm.
class Viterbi {
 public:
  /// Replaces the utterance's words. `propose(position)` returns the words that begin there, of
  /// which there must be one. Without a context, words cost the same everywhere.
  template <class Propose>
  void run(Utterance& utterance, const Context* context, Propose propose) {
    for (begin(utterance, context); position_ < length_;) extend(propose(position_));
    finish();
  }

 private:
  static constexpr std::uint32_t kNoNode = 0xFFFFFFFF;

  struct Node {
    Candidate word;
    std::int64_t total;
    std::uint32_t previous;
    std::uint32_t rival;  // The next node that arrives at the same position.
  };

  struct Arrival {
    std::int64_t total;
    std::uint32_t node;
    std::uint32_t word_class;
  };

  void begin(Utterance& utterance, const Context* context);
  void extend(std::span<const Candidate> candidates);
  void finish();
  void gather_arrivals();
  Arrival cheapest_before(WordClass next) const;
  void commit(std::uint32_t last);

  Utterance* utterance_ = nullptr;
  const Context* context_ = nullptr;
  std::uint32_t length_ = 0;
  std::uint32_t position_ = 0;
  std::uint32_t furthest_ = 0;
  std::vector<Node> nodes_;  // The first stands for the words that have been handed over.
  std::vector<std::uint32_t> arriving_at_;
  std::vector<Arrival> arrivals_;
};

}  // namespace langdu
