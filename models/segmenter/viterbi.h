#pragma once

#include <cstdint>
#include <vector>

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

/// An exact search for the cheapest sequence of words, run as the lattice's arcs are inserted.
/// Where all paths meet, it hands the words so far to the utterance and forgets them, so its memory
/// follows the longest clause. It allocates nothing once warm.
class Viterbi {
 public:
  /// Replaces the utterance's words. `propose(position, candidates)` adds the words that begin
  /// there, of which there must be one. Without a context, words cost the same everywhere.
  template <class Propose>
  void run(Utterance& utterance, const Context* context, Propose propose) {
    for (begin(utterance, context); position_ < length_;) {
      const std::size_t first = words_.size();
      propose(position_, words_);
      extend(first);
    }
    finish();
  }

 private:
  static constexpr std::uint32_t kNoWord = 0xFFFFFFFF;

  /// The cheapest path that ends with a candidate.
  struct Link {
    std::int64_t total;
    std::uint32_t previous;
    std::uint32_t rival;  // The next candidate that ends at the same position.
  };

  /// The rank is the path's total and then its place in `arrivals_`, so that one comparison finds
  /// both.
  struct Arrival {
    std::int64_t rank;
    std::uint32_t word;
    std::uint32_t word_class;
  };

  void begin(Utterance& utterance, const Context* context);
  void extend(std::size_t first_word);
  void arrive();
  Link cheapest_before(WordClass next) const;
  void commit(std::uint32_t last);
  void finish();

  Utterance* utterance_ = nullptr;
  const Context* context_ = nullptr;
  std::uint32_t length_ = 0;
  std::uint32_t position_ = 0;
  std::uint32_t furthest_ = 0;
  Candidates words_;  // The first stands for those that have been handed over.
  std::vector<Link> links_;
  std::vector<std::uint32_t> last_ending_at_;
  std::vector<Arrival> arrivals_;
  std::size_t arrival_count_ = 0;
};

}  // namespace langdu
