#include "core/learning/word_transducer.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "core/fst/invert.h"
#include "core/fst/join.h"
#include "core/fst/rational.h"
#include "core/fst/shortest_distance.h"
#include "core/learning/pair_ngram.h"

namespace langdu::learning {
namespace {

using fst::Tropical;

constexpr fst::Beam kWordBeam = {.cost = 12, .states = 200};

/// Lower ranks lie further from the best path.
fst::Beam beam_for(std::size_t count) {
  return {kWordBeam.cost + 2 * std::log(static_cast<double>(count)), kWordBeam.states + count};
}

Notation facing(Notation notation, Direction direction) {
  if (direction == Direction::kInverse) std::swap(notation.input, notation.output);
  return notation;
}

std::variant<PairModel, HiddenModel> facing(const Learned& learned, Direction direction) {
  if (const auto* hidden = std::get_if<HiddenModel>(&learned.model)) {
    HiddenModel machine = direction == Direction::kInverse ? fst::invert(*hidden) : *hidden;
    machine.sort_arcs(fst::Side::kInput);
    return machine;
  }
  if (direction == Direction::kForward) return PairModel(std::get<PairTable>(learned.model));
  PairTable inverse = std::get<PairTable>(learned.model);
  for (Unit& unit : inverse.units) std::swap(unit.input, unit.output);
  return PairModel(inverse);
}

void check_length(std::span<const Label> word) {
  if (word.size() <= kLongestWord) return;
  throw Error(Fault::kLimit, fmt::format("a word may have {} symbols, and this has {}",
                                         kLongestWord, word.size()));
}

}  // namespace

WordTransducer::WordTransducer(const Learned& learned, Direction direction)
    : notation_(facing(learned.notation, direction)),
      model_(facing(learned, direction)),
      alphabet_(notation_.symbols, notation_.input, readable_labels()) {}

Labels WordTransducer::readable_labels() const {
  Labels labels;
  if (const auto* pairs = std::get_if<PairModel>(&model_)) {
    for (const Unit& unit : pairs->units()) labels.push_back(unit.input[0]);
    return labels;
  }
  const auto& hidden = std::get<HiddenModel>(model_);
  for (const fst::StateId state : hidden.states()) {
    for (const auto& arc : hidden.arcs(state)) labels.push_back(arc.input);
  }
  return labels;
}

std::string WordTransducer::spell_output(std::span<const Label> output) const {
  return spell(output, notation_.symbols, notation_.output);
}

fst::Fst<Tropical> WordTransducer::lattice(std::span<const Label> word, const fst::Beam& beam) {
  if (const auto* pairs = std::get_if<PairModel>(&model_)) {
    return decoder_.lattice(*pairs, word, beam);
  }
  const fst::Fst<Tropical> spelled = fst::acceptor<Tropical>(word);
  fst::View<Tropical> left(spelled);
  fst::View<Tropical> right(std::get<HiddenModel>(model_));
  fst::Join<Tropical> both(left, right);
  return fst::beam_search(both, beam);
}

Labels WordTransducer::best(std::span<const Label> word) {
  check_length(word);
  if (const auto* pairs = std::get_if<PairModel>(&model_)) {
    const std::span<const Label> output = decoder_.best(*pairs, word, kWordBeam).output;
    return {output.begin(), output.end()};
  }
  return fst::best_path(lattice(word, kWordBeam)).value_or(fst::Path()).output;
}

std::vector<Ranked> WordTransducer::rank(std::span<const Label> word, std::size_t count) {
  check_length(word);
  const fst::Fst<Tropical> paths = lattice(word, beam_for(count));
  const double total = fst::total_weight(fst::convert<fst::Log>(paths)).cost();
  std::vector<Ranked> ranked;
  for (fst::Path& path : fst::n_best(paths, count, fst::Distinct::kOutputs)) {
    ranked.push_back({std::move(path.output), std::min(1.0, std::exp(total - path.cost))});
  }
  return ranked;
}

fst::Fst<Tropical> WordTransducer::to_fst() const {
  const auto* pairs = std::get_if<PairModel>(&model_);
  return pairs ? learning::to_fst(*pairs) : std::get<HiddenModel>(model_);
}

std::vector<Ranked> rank_round_trips(WordTransducer& there, WordTransducer& back,
                                     std::span<const Label> word, std::size_t count) {
  constexpr std::size_t kOutputsBetween = 10;
  std::map<Labels, double> sums;
  for (const Ranked& between : there.rank(word, kOutputsBetween)) {
    for (const Ranked& other : back.rank(between.output, std::max(count, kOutputsBetween))) {
      sums[other.output] += between.probability * other.probability;
    }
  }
  std::vector<Ranked> ranked;
  ranked.reserve(sums.size());
  for (const auto& [output, probability] : sums) ranked.push_back({output, probability});
  std::stable_sort(ranked.begin(), ranked.end(),
                   [](const Ranked& a, const Ranked& b) { return a.probability > b.probability; });
  ranked.resize(std::min(count, ranked.size()));
  return ranked;
}

}  // namespace langdu::learning
