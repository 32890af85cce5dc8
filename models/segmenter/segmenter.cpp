#include "models/segmenter/segmenter.h"

namespace langdu {

Segmenter::Segmenter(const Image& image, const Settings& settings)
    : submodels_(settings.submodels),
      context_(image),
      dictionary_(image),
      morphology_(image),
      numerals_(image),
      names_(image),
      transliteration_(image) {
  if (!settings.standard.empty()) standard_.emplace(read_text_file(settings.standard), image);
}

void Segmenter::find_words(Utterance& utterance, Scratch& scratch) const {
  scratch.search.run(
      utterance, submodels_.context ? &context_ : nullptr,
      [&](Range beginnings, Proposals& proposals) { add_words(utterance, beginnings, proposals); });
  if (!standard_) return;
  standard_->weigh(utterance, scratch.standard);
  scratch.search.run(utterance, nullptr, [&](Range beginnings, Proposals& proposals) {
    propose(utterance, beginnings, scratch, proposals);
  });
}

void Segmenter::propose(const Utterance& utterance, Range beginnings, const Scratch& scratch,
                        Proposals& proposals) const {
  if (standard_) {
    standard_->propose(utterance.keys, beginnings, scratch.standard, proposals.words);
  } else {
    add_words(utterance, beginnings, proposals);
  }
}

void Segmenter::add_words(const Utterance& utterance, Range beginnings,
                          Proposals& proposals) const {
  const std::size_t first_stem = proposals.words.size();
  add_stems(utterance, beginnings, proposals);
  if (submodels_.morphology) {
    morphology_.add_suffixed(utterance.keys, first_stem, proposals);
    morphology_.add_others(utterance.keys, beginnings, proposals.words, [&](std::uint32_t begin) {
      add_stems(utterance, {begin, begin + 1}, proposals);
    });
  }
  if (submodels_.names) names_.propose(utterance.keys, beginnings, proposals);
}

void Segmenter::add_stems(const Utterance& utterance, Range beginnings,
                          Proposals& proposals) const {
  const Key& keys = utterance.keys;
  const auto is_no_hanzi = [text = keys.data()](std::size_t at) { return text[at] == kNoHanzi; };
  const auto others = list_those(beginnings.begin, beginnings.end, proposals.places, is_no_hanzi);
  proposals.words.make_room(others.size());
  for (const std::uint32_t index : others) {
    if (utterance.characters[index].claim == kUnclaimed) continue;
    const Claim& claim = utterance.claims[utterance.characters[index].claim];
    proposals.words.add_if(claim.characters.begin == index,
                           claimed_word(utterance, claim, context_));
  }
  dictionary_.propose(keys, beginnings, proposals);
  if (submodels_.morphology) numerals_.propose(keys, beginnings, proposals);
  if (submodels_.transliteration) transliteration_.propose(utterance, beginnings, proposals);
}

Candidate claimed_word(const Utterance& utterance, const Claim& claim, const Context& context) {
  // Every path pays this, so only the words that are built on a claim feel the amount.
  constexpr Cost kClaimCost = 500;
  const char32_t first = utterance.characters[claim.characters.begin].code;
  return {.characters = claim.characters,
          .cost = kClaimCost,
          .tag = claim.tag,
          .word_class = claim.tag == Tag::w ? context.class_of_mark(first)
                                            : context.class_of(claim.tag, claim.characters.size()),
          .source = claim.source};
}

}  // namespace langdu
