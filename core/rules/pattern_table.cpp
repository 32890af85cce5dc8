#include "core/rules/pattern_table.h"

#include <utility>

#include "core/fst/determinize.h"
#include "core/fst/interner.h"
#include "core/fst/minimize.h"
#include "core/fst/optimize.h"
#include "core/fst/rational.h"
#include "core/fst/remove_weights.h"
#include "core/rules/alphabet.h"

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

  const std::size_t page_count = (alphabet.size() + kPageSize - 1) / kPageSize;
  std::vector<std::uint32_t> pages((all.state_count() + 1) * page_count);
  std::vector<State> cells(kPageSize, kDead);
  fst::SequenceInterner<State> distinct_pages;
  distinct_pages.intern(cells);
  std::vector<std::uint16_t> marks_of(all.state_count() + 1);
  std::vector<Marks> marks(1);
  fst::Interner<Marks> mark_ids;
  mark_ids.intern({});
  for (const fst::StateId state : all.states()) {
    Marks here;
    std::vector<State> next(page_count * kPageSize, kDead);
    for (const auto& arc : all.arcs(state)) {
      if (arc.input < alphabet.size()) {
        next[arc.input] = number_of(arc.next);
      } else {
        const Pattern& pattern = patterns[arc.input - alphabet.size()];
        (pattern.forbids ? here.forbidden : here.met).insert(pattern.rule);
      }
    }
    for (std::size_t index = 0; index < page_count; ++index) {
      const auto page = std::span<const State>(next).subspan(index * kPageSize, kPageSize);
      const fst::Interned found = distinct_pages.intern(page);
      if (found.is_new) cells.insert(cells.end(), page.begin(), page.end());
      pages[number_of(state) * page_count + index] =
          static_cast<std::uint32_t>(found.id * kPageSize);
    }
    const fst::Interned mark = mark_ids.intern(here);
    if (mark.is_new) marks.push_back(here);
    marks_of[number_of(state)] = static_cast<std::uint16_t>(mark.id);
  }

  ClassMap::write(alphabet, name, writer);
  writer.add(name + ".rows", pages);
  writer.add(name + ".cells", cells);
  writer.add(name + ".mark-ids", marks_of);
  writer.add(name + ".marks", marks);
}

PatternTable::PatternTable(const Image& image, const std::string& name)
    : classes_(image, name),
      pages_(image.array<std::uint32_t>(name + ".rows")),
      pages_per_state_((classes_.size() + kPageSize - 1) / kPageSize),
      cells_(image.array<State>(name + ".cells")),
      mark_ids_(image.array<std::uint16_t>(name + ".mark-ids")),
      marks_(image.array<Marks>(name + ".marks")) {}

}  // namespace langdu::rules
