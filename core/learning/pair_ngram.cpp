#include "core/learning/pair_ngram.h"

#include "core/fst/reverse.h"
#include "core/learning/pair_decoder.h"
#include "core/ngram/acceptor.h"

namespace langdu::learning {

PairTable learn_pair_ngram(std::span<const Example> examples, const PairLearning& learning,
                           const Progress& progress) {
  auto [units, paths] = align(examples, learning.chunking, progress);
  progress.report("counting n-grams", 0, 1);
  std::vector<bool> used(units.size() + 1);
  for (Labels& path : paths) {
    std::reverse(path.begin(), path.end());
    for (const Label label : path) used[label] = true;
  }
  // A unit that only keeps a symbol readable needs a unigram all the same.
  for (Label label = 1; label < used.size(); ++label) {
    if (!used[label]) paths.push_back({label});
  }
  return {std::move(units), ngram::estimate(paths, learning.estimation)};
}

fst::Fst<fst::Tropical> to_fst(const PairModel& model) {
  fst::Fst<fst::Tropical> machine = fst::reverse(ngram::to_fst(model.grams()));
  for (const fst::StateId state : machine.states()) {
    for (const auto& arc : machine.take_arcs(state)) {
      const Unit unit = arc.is_epsilon() ? Unit() : model.unit(arc.input);
      add_unit(machine, state, unit, arc.weight.value, arc.next);
    }
  }
  return machine;
}

}  // namespace langdu::learning
