#include "models/recognition/inverted_lexicon.h"

#include <algorithm>
#include <utility>

namespace langdu::recognition {

InvertedLexicon::InvertedLexicon(std::vector<Pronunciation> pronunciations)
    : pronunciations_(std::move(pronunciations)),
      prefixes_{{Range::of(0, pronunciations_.size()), 0, 0}} {}

Labels InvertedLexicon::alphabet() const {
  std::vector<bool> is_read;
  for (const Pronunciation& pronunciation : pronunciations_) {
    for (const Label syllable : pronunciation.syllables) {
      if (syllable >= is_read.size()) is_read.resize(syllable + 1);
      is_read[syllable] = true;
    }
  }
  Labels labels;
  for (Label label = 0; label < is_read.size(); ++label) {
    if (is_read[label]) labels.push_back(label);
  }
  return labels;
}

void InvertedLexicon::expand(StateId state, std::vector<Arc>& arcs) {
  const Prefix prefix = prefixes_[fst::index_of(state)];
  for (std::uint32_t i = prefix.members.begin; i < prefix.members.end;) {
    const Pronunciation& first = pronunciations_[i];
    const Label syllable = first.syllables[prefix.depth];
    if (first.syllables.size() == prefix.depth + 1) {
      arcs.push_back({syllable, first.word, {first.cost - prefix.paid}, kRoot});
      ++i;
      continue;
    }
    Prefix longer{{i, i}, prefix.depth + 1, fst::kInfinity};
    for (; i < prefix.members.end && pronunciations_[i].syllables[prefix.depth] == syllable; ++i) {
      longer.paid = std::min(longer.paid, pronunciations_[i].cost);
    }
    longer.members.end = i;
    const StateId next = fst::state_at(prefixes_.size());
    arcs.push_back({syllable, kEpsilon, {longer.paid - prefix.paid}, next});
    prefixes_.push_back(longer);
  }
}

}  // namespace langdu::recognition
