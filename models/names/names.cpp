#include "models/names/names.h"

#include <algorithm>

namespace langdu {
namespace {

[[gnu::always_inline]] inline Candidate name_at(std::size_t begin, std::size_t end, Cost cost,
                                                WordClass word_class, std::size_t form) {
  return {.characters = Range::of(begin, end),
          .cost = cost,
          .tag = Tag::nr,
          .word_class = word_class,
          .source = Source::kName,
          .form = static_cast<std::uint8_t>(form)};
}

}  // namespace

Names::Names(const Image& image)
    : positions_(image.array<Positions>("names/positions")),
      openings_(image.array<std::uint8_t>("names/openings")),
      shapes_(image.value<Shapes>("names/shapes")),
      compound_index_(image.array<DoubleArray::Node>("names/compound-index")),
      compounds_(image.array<Compound>("names/compounds")),
      pairs_(image.array<DoubleArray::Node>("names/pairs")),
      person_(Context(image).class_of(Tag::nr, 2)),
      family_(Context(image).class_of(Tag::nr, 1)) {}

// Needs room for two candidates.
[[gnu::always_inline]] inline void Names::propose_given(const Key& keys, Range family,
                                                        Cost family_cost,
                                                        Candidates& candidates) const {
  const HanziId first = keys[family.end];
  const HanziId second = keys[family.end + (first != kNoHanzi ? 1 : 0)];
  const auto add_if = [&](bool possible, std::size_t length, Cost given_cost) {
    const Cost cost = shapes_.full[family.size() - 1][length - 1] + family_cost + given_cost;
    candidates.add_if(possible,
                      name_at(family.begin, family.end + length, cost, person_, family.size()));
  };
  const Cost as_single = positions_[first].single;
  const Cost as_first = positions_[first].first;
  const Cost as_second = positions_[second].second;
  add_if(as_single != kImpossible, 1, as_single);
  add_if(all_hold(as_first != kImpossible, as_second != kImpossible), 2,
         std::min(static_cast<Cost>(pairs_.find_pair(first, second)), as_first + as_second));
}

void Names::propose(const Key& keys, Range beginnings, Proposals& proposals) const {
  Candidates& candidates = proposals.words;
  Shortlist<std::uint32_t>& places = proposals.places;
  const auto opens = [&](std::size_t at) { return openings_[keys[at]] != 0; };
  list_those(beginnings.begin, beginnings.end, places, opens);
  for (const std::uint32_t begin : places.take()) {
    const std::uint8_t opening = openings_[keys[begin]];
    if ((opening & kOpensOtherwise) != 0) propose_rare(keys, begin, candidates);
    places.add_if((opening & kOpensAsFamily) != 0, begin);
  }
  candidates.make_room(3 * places.size());
  for (const std::uint32_t begin : places.all()) {
    const Positions& here = positions_[keys[begin]];
    candidates.add_if(true, name_at(begin, begin + 1, shapes_.lone + here.lone, family_, 1));
    propose_given(keys, {begin, begin + 1}, here.family, candidates);
  }
}

void Names::propose_rare(const Key& keys, std::uint32_t begin, Candidates& candidates) const {
  const Cost familiar = positions_[keys[begin]].familiar;
  const Cost family = positions_[keys[begin + 1]].lone;
  if (familiar != kImpossible && family != kImpossible) {
    candidates.add(name_at(begin, begin + 2, familiar + family, person_, kFamiliar));
  }
  const std::uint32_t compound = compound_index_.find_pair(keys[begin], keys[begin + 1]);
  if (compound == DoubleArray::kNoValue) return;
  const Cost cost = compounds_[compound].cost;
  candidates.add(name_at(begin, begin + 2, shapes_.lone + cost, family_, 2));
  candidates.make_room(2);
  propose_given(keys, {begin, begin + 2}, cost, candidates);
}

void Names::read(std::uint8_t form, std::span<Syllable> syllables) const {
  for (Syllable& syllable : syllables) {
    // A Traditional hanzi that has a reading of its own keeps it: 幹 is not 干.
    syllable.pinyin = positions_[syllable.hanzi].given_reading;
    syllable.decider = Decider::kName;
  }
  if (form == kGivenOnly) return;
  if (form == 2) {
    const std::array<HanziId, 2> key = {syllables[0].plain, syllables[1].plain};
    const Compound& family = compounds_[compound_index_.find({key.data(), key.size()})];
    syllables[0].pinyin = family.reading[0];
    syllables[1].pinyin = family.reading[1];
    syllables[0].settled = syllables[1].settled = true;
  } else {
    Syllable& family = syllables[form == kFamiliar ? 1 : 0];
    family.pinyin = positions_[family.plain].family_reading;
    family.settled = true;
  }
  if (syllables.size() > 2) syllables[form - 1].seam = Seam::kMorpheme;
}

}  // namespace langdu
