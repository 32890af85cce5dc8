#pragma once

#include <cstddef>
#include <vector>

#include "models/recognition/phone_models.h"

namespace langdu::recognition {

/// The transducer A from observations to triphones: the closure of the sum of the phone models.
///
/// Spelled out, that has n³ ways to begin a phone. Here the triphones l-c+… share their onset and
/// middle, the arc into the offset writes the triphone, and only c-r+… may follow l-c+r, which is
/// all that C would accept. So a state has at most n + 2 arcs for an observation. It keeps every
/// arc that it has matched: make one for each utterance. The models must outlive it.
class AcousticTransducer final : public LazyMachine {
 public:
  explicit AcousticTransducer(const PhoneModels& models) : models_(models) {}

  StateId start() override { return kBeforeSpeech; }
  Weight final_weight(StateId state) override { return ending(state); }
  fst::Arcs<Weight> matches(StateId state, fst::Side side, Label observation) override;
  std::size_t fan_out(StateId /*state*/) override { return SIZE_MAX; }

  /// A in two factors, each far smaller than the whole: from observations to distributions, and
  /// from those to triphones. Distribution n has the label n + 1.
  Transducer emissions() const;
  Transducer transitions() const;

 private:
  static constexpr StateId kBeforeSpeech{0};

  /// A middle keeps the phone before it as its neighbour, for the triphone that it will write.
  StateId id_of(TiedState state) const;
  TiedState state_of(StateId id) const;

  void expand(StateId state, std::vector<Arc>& arcs) override;
  /// The arcs of `transitions`.
  void add_moves(StateId id, std::vector<Arc>& arcs) const;
  void add_arcs(StateId id, Label observation, std::vector<Arc>& arcs) const;
  Weight ending(StateId id) const;

  const PhoneModels& models_;
  std::vector<Arc> matched_;
};

}  // namespace langdu::recognition
