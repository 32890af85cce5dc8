#include "core/rules/pattern_table.h"

#include <algorithm>
#include <utility>

#include "core/fst/determinize.h"
#include "core/fst/minimize.h"
#include "core/fst/optimize.h"
#include "core/fst/rational.h"
#include "core/fst/remove_weights.h"
#include "core/rules/alphabet.h"
#include "core/rules/dfa.h"

namespace langdu::rules {
namespace {

constexpr fst::Limit kPatternLimit{UINT16_MAX - 1, kSizeLimit.arcs};

/// The minimal acceptor of each pattern followed by its index, which is counted from `first_label`.
Transducer labelled_union(std::vector<PatternTable::Pattern>& patterns, std::size_t first_label) {
  std::vector<Transducer> terms;
  for (PatternTable::Pattern& pattern : patterns) {
    const fst::Labels index{static_cast<fst::Label>(first_label + terms.size())};
    const Transducer strings =
        fst::optimize(fst::remove_weights(std::move(pattern.strings)), kSizeLimit);
    terms.push_back(fst::concatenate(strings, fst::acceptor<Weight>(index)));
  }
  Transducer all = fst::minimize(fst::determinize(fst::sum(terms), kPatternLimit));
  if (!all.has_start()) all.set_start(all.add_state());
  return all;
}

}  // namespace

void PatternTable::write(std::vector<Pattern> patterns, const Alphabet& alphabet,
                         const std::string& name, ImageWriter& writer) {
  const Transducer all = labelled_union(patterns, alphabet.size());
  const auto number_of = [start = index_of(all.start())](fst::StateId state) {
    const std::uint32_t index = index_of(state);
    return static_cast<State>(index == start ? kStart : index + (index < start ? 2 : 1));
  };

  std::vector<Row> rows(all.state_count() + 1);
  std::vector<Cell> cells;
  std::vector<Marks> marks(1);
  fst::Interner<Marks> mark_ids;
  mark_ids.intern({});
  for (const fst::StateId state : all.states()) {
    Marks here;
    std::vector<State> next(alphabet.size(), kDead);
    for (const auto& arc : all.arcs(state)) {
      if (arc.input < alphabet.size()) {
        next[arc.input] = number_of(arc.next);
      } else {
        const Pattern& pattern = patterns[arc.input - alphabet.size()];
        (pattern.forbids ? here.forbidden : here.met).insert(pattern.rule);
      }
    }
    std::vector<Step> steps;
    for (fst::Label id = kEdgeClass; id < next.size(); ++id) {
      if (next[id] != next[kOtherClass]) steps.push_back({id, next[id]});
    }
    const fst::Interned mark = mark_ids.intern(here);
    if (mark.is_new) marks.push_back(here);
    rows[number_of(state)] = {pack(number_of(state), steps, cells), next[kOtherClass],
                              static_cast<std::uint16_t>(mark.id)};
  }
  cells.resize(cells.size() + alphabet.size());

  ClassMap::write(alphabet, name, writer);
  writer.add(name + ".rows", rows);
  writer.add(name + ".cells", cells);
  writer.add(name + ".marks", marks);
}

std::uint32_t PatternTable::pack(State owner, const std::vector<Step>& steps,
                                 std::vector<Cell>& cells) {
  // Looking further back for a gap would take quadratic time, and save little.
  constexpr std::size_t kWindow = 2048;
  std::size_t first = cells.size() - std::min(cells.size(), kWindow);
  const auto collides = [&](const Step& step) {
    return first + step.id < cells.size() && cells[first + step.id].owner != kDead;
  };
  while (std::any_of(steps.begin(), steps.end(), collides)) ++first;
  for (const Step& step : steps) {
    cells.resize(std::max(cells.size(), first + step.id + 1));
    cells[first + step.id] = {owner, step.next};
  }
  return static_cast<std::uint32_t>(first);
}

PatternTable::PatternTable(const Image& image, const std::string& name)
    : classes_(image, name),
      rows_(image.array<Row>(name + ".rows")),
      cells_(image.array<Cell>(name + ".cells")),
      marks_(image.array<Marks>(name + ".marks")) {}

}  // namespace langdu::rules
