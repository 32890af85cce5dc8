#pragma once

#include <bit>
#include <cstdint>

#include "core/fst/fst.h"
#include "core/fst/interner.h"

namespace langdu::fst {

/// Turns transducers into acceptors whose labels stand for pairs of labels, and back. Encoded by
/// one encoder, same-length relations can be intersected and subtracted like languages. Linear.
template <class W>
class Encoder {
 public:
  enum class Weights : std::uint8_t { kStayOnArcs, kJoinLabels };

  explicit Encoder(Weights weights = Weights::kStayOnArcs) : weights_(weights) {
    encode(Arc<W>{});  // So that epsilon stands for itself.
  }

  Fst<W> encode(Fst<W> fst) {
    for (const StateId state : fst.states()) {
      for (Arc<W>& arc : fst.edit_arcs(state)) arc = encode(arc);
    }
    return fst;
  }

  /// Every label must have come from this encoder.
  Fst<W> decode(Fst<W> fst) const {
    for (const StateId state : fst.states()) {
      for (Arc<W>& arc : fst.edit_arcs(state)) {
        const Code code = codes_[arc.input];
        arc = {code.input, code.output, arc.weight * std::bit_cast<W>(code.weight), arc.next};
      }
    }
    return fst;
  }

 private:
  struct Code {
    Label input;
    Label output;
    std::uint32_t weight;
  };

  Arc<W> encode(const Arc<W>& arc) {
    const bool joins = weights_ == Weights::kJoinLabels && arc.weight != W::one();
    const auto weight = std::bit_cast<std::uint32_t>(joins ? arc.weight : W::one());
    const Label label = codes_.intern({arc.input, arc.output, weight}).id;
    return {label, label, joins ? W::one() : arc.weight, arc.next};
  }

  Weights weights_;
  Interner<Code> codes_;
};

}  // namespace langdu::fst
