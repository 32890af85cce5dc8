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
  scratch.search.run(utterance, submodels_.context ? &context_ : nullptr,
                     [&](std::uint32_t begin, Candidates& candidates) {
                       add_words(utterance, begin, candidates);
                     });
  if (!standard_) return;
  standard_->weigh(utterance, scratch.standard);
  scratch.search.run(utterance, nullptr, [&](std::uint32_t begin, Candidates& candidates) {
    propose(utterance, begin, scratch, candidates);
  });
}

void Segmenter::propose(const Utterance& utterance, std::uint32_t begin, const Scratch& scratch,
                        Candidates& candidates) const {
  if (standard_) {
    standard_->propose(utterance.keys, begin, scratch.standard, candidates);
  } else {
    add_words(utterance, begin, candidates);
  }
}

void Segmenter::add_words(const Utterance& utterance, std::uint32_t begin,
                          Candidates& candidates) const {
  const std::size_t first_stem = candidates.size();
  dictionary_.prefetch(utterance.keys, begin);
  add_stems(utterance, begin, candidates);
  if (submodels_.morphology) {
    morphology_.derive(utterance.keys, first_stem, candidates);
    morphology_.add_prefixed(utterance.keys, begin, candidates, [&](std::uint32_t position) {
      add_stems(utterance, position, candidates);
    });
  }
  if (submodels_.names) names_.propose(utterance.keys, begin, candidates);
}

void Segmenter::add_stems(const Utterance& utterance, std::uint32_t begin,
                          Candidates& candidates) const {
  if (utterance.keys[begin] == kNoHanzi) {
    const std::uint32_t claim = utterance.characters[begin].claim;
    if (claim != kUnclaimed)
      candidates.add(claimed_word(utterance, utterance.claims[claim], context_));
    return;
  }
  dictionary_.propose(utterance.keys, begin, candidates);
  if (submodels_.morphology) numerals_.propose(utterance.keys, begin, candidates);
  if (submodels_.transliteration) transliteration_.propose(utterance, begin, candidates);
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
