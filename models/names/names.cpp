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

HanziId key_at(KeyView keys, std::size_t index) {
  return index < keys.size() ? keys[index] : kNoHanzi;
}

}  // namespace

Names::Names(const Image& image)
    : positions_(image.array<Positions>("names/positions")),
      shapes_(image.value<Shapes>("names/shapes")),
      compound_index_(image.array<DoubleArray::Node>("names/compound-index")),
      compounds_(image.array<Compound>("names/compounds")),
      pairs_(image.array<DoubleArray::Node>("names/pairs")),
      person_(Context(image).class_of(Tag::nr, 2)),
      family_(Context(image).class_of(Tag::nr, 1)) {}

void Names::propose(KeyView keys, std::uint32_t begin, Candidates& candidates) const {
  const Positions& here = positions_[keys[begin]];
  if (here.family != kImpossible) {
    candidates.add(name_at(begin, begin + 1, shapes_.lone + here.lone, family_, 1));
    propose_given(keys, Range::of(begin, begin + 1), here.family, candidates);
  }
  if (here.familiar != kImpossible) {
    const Cost family = positions_[key_at(keys, begin + 1)].lone;
    if (family != kImpossible) {
      candidates.add(name_at(begin, begin + 2, here.familiar + family, person_, kFamiliar));
    }
  }
  compound_index_.for_each_prefix(keys.substr(begin), [&](std::size_t, std::uint32_t index) {
    const Cost cost = compounds_[index].cost;
    candidates.add(name_at(begin, begin + 2, shapes_.lone + cost, family_, 2));
    propose_given(keys, Range::of(begin, begin + 2), cost, candidates);
  });
}

void Names::propose_given(KeyView keys, Range family, Cost family_cost,
                          Candidates& candidates) const {
  const Positions& first = positions_[key_at(keys, family.end)];
  const auto add = [&](std::size_t length, Cost given_cost) {
    const Cost cost = shapes_.full[family.size() - 1][length - 1] + family_cost + given_cost;
    candidates.add(name_at(family.begin, family.end + length, cost, person_, family.size()));
  };
  if (first.single != kImpossible) add(1, first.single);
  if (first.first == kImpossible) return;
  const Positions& second = positions_[key_at(keys, family.end + 1)];
  if (second.second == kImpossible) return;
  const std::uint32_t as_pair = pairs_.find(keys.substr(family.end, 2));
  add(2,
      as_pair != DoubleArray::kNoValue ? static_cast<Cost>(as_pair) : first.first + second.second);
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
