#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "core/fst/symbol_table.h"
#include "models/recognition/machines.h"

namespace langdu::recognition {

/// A phone between its neighbours. Epsilon stands for the silence around the utterance.
struct Triphone {
  Label left;
  Label centre;
  Label right;
};

/// Numbers the triphones of a table of phones.
class TriphoneLabels {
 public:
  /// So that every triphone has a 32-bit label.
  static constexpr std::size_t kMostPhones = 1600;

  /// The table must outlive this, unchanged. Throws Fault::kLimit beyond kMostPhones.
  explicit TriphoneLabels(const fst::SymbolTable& phones);

  /// One more than the greatest phone.
  Label radix() const { return static_cast<Label>(phones_.size()); }
  Label label_of(Triphone triphone) const {
    return (triphone.left * radix() + triphone.centre) * radix() + triphone.right;
  }
  /// "n-i2+h"
  std::string name_of(Label triphone) const;

 private:
  const fst::SymbolTable& phones_;
};

/// The transducer C from triphones to phones (Pereira, Riley and Sproat 1994, figure 2d). A state
/// is two phones, and the arc that reads l-c+r leads from l c to c r and writes r. It knows nothing
/// of words, and so works across them. Matching a triphone takes constant time. It keeps every arc
/// that it has matched: make one for each utterance.
class ContextDependency final : public LazyMachine {
 public:
  explicit ContextDependency(const fst::SymbolTable& phones) : labels_(phones) {}

  StateId start() override { return kSilent; }
  Weight final_weight(StateId state) override {
    return state == kSilent || state == ended() ? Weight::one() : Weight::zero();
  }
  fst::Arcs<Weight> matches(StateId state, fst::Side side, Label label) override;
  std::size_t fan_out(StateId /*state*/) override { return labels_.radix(); }

 private:
  static constexpr StateId kSilent{0};

  StateId state_of(Label left, Label centre) const {
    return fst::state_at(left * labels_.radix() + centre);
  }
  StateId ended() const { return state_of(labels_.radix(), 0); }

  void expand(StateId state, std::vector<Arc>& arcs) override;
  Arc arc_of(StateId state, Label right) const;

  TriphoneLabels labels_;
};

}  // namespace langdu::recognition
