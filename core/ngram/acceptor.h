#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "core/fst/machine.h"
#include "core/ngram/model.h"

namespace langdu::ngram {

/// A model as a deterministic acceptor with exact costs and no back-off arcs, for the right side of
/// a Join. Its states are the model's. A match costs one step; listing a state's arcs costs a step
/// for each label. Like any machine, it belongs to one thread.
class Acceptor final : public fst::LazyMachine<fst::Tropical> {
 public:
  /// It accepts the labels from 1 to below `label_count`, seen in training or not, and multiplies
  /// every cost by `scale`.
  Acceptor(Model model, std::size_t label_count, double scale = 1);

  StateId start() override { return model_.start(); }
  fst::Tropical final_weight(StateId state) override;
  fst::Arcs<fst::Tropical> matches(StateId state, fst::Side side, Label label) override;
  std::size_t fan_out(StateId /*state*/) override { return SIZE_MAX; }

 private:
  struct Match {
    StateId state;
    Label label;
  };

  void expand(StateId state, std::vector<fst::Arc<fst::Tropical>>& arcs) override;
  fst::Arc<fst::Tropical> arc_of(StateId state, Label label) const;

  Model model_;
  std::size_t label_count_;
  double scale_;
  fst::Interner<Match> matched_;
  std::vector<fst::Arcs<fst::Tropical>> matched_arcs_;
};

/// The usual compact acceptor, with the model's states, an arc for each n-gram and an epsilon arc
/// for each back-off. It lacks unseen labels, and a path may back off where it need not, so a
/// sentence can cost less than in the model. `fst::materialize` of an Acceptor is exact but large.
fst::Fst<fst::Tropical> to_fst(const Model& model);

}  // namespace langdu::ngram
