#pragma once

#include <cstdint>
#include <vector>

#include "models/recognition/machines.h"
#include "models/recognition/vocabulary.h"

namespace langdu::recognition {

/// The closure D* of the word models, from listed syllables to words: a prefix tree in which a
/// word's last syllable writes the word and returns to the root. Costs are pushed towards the root,
/// so a beam sees at each syllable the cost of the cheapest word that can still come of it.
///
/// A state is built when it is first wanted, in time linear in the words below it.
class InvertedLexicon final : public LazyMachine {
 public:
  /// They are in the order of their syllables, and none is empty.
  explicit InvertedLexicon(std::vector<Pronunciation> pronunciations);

  StateId start() override { return kRoot; }
  Weight final_weight(StateId state) override {
    return state == kRoot ? Weight::one() : Weight::zero();
  }

  /// The syllables that it reads, in order.
  Labels alphabet() const;

 private:
  static constexpr StateId kRoot{0};

  /// The pronunciations that go on after the same `depth` syllables.
  struct Prefix {
    Range members;
    std::uint32_t depth;
    float paid;
  };

  void expand(StateId state, std::vector<Arc>& arcs) override;

  std::vector<Pronunciation> pronunciations_;
  std::vector<Prefix> prefixes_;
};

}  // namespace langdu::recognition
