#include "models/engine/reader.h"

#include <fmt/core.h>

#include <utility>

#include "models/prepare/prepare.h"

namespace langdu {

void Reader::read(std::string_view text, Layer wanted) {
  if (text.size() > kLongestText) {
    throw Error(Fault::kLimit, fmt::format("a text may have {} bytes, and this has {}",
                                           kLongestText, text.size()));
  }
  reset(text);
  prepare(engine_->hanzi, utterance_);
  engine_->normalizer.expand(utterance_, normalizer_);
  claim_runs(utterance_);
  engine_->segmenter.find_words(utterance_, segmenter_);
  analyse(wanted);
}

void Reader::analyse(Layer wanted) {
  const auto lacks = [&](Layer layer) { return layer_ < layer && layer <= wanted; };
  if (lacks(Layer::kPinyin)) {
    engine_->syllabifier.spell_out(utterance_);
    engine_->readings.choose(utterance_, readings_);
  }
  if (lacks(Layer::kProsody)) engine_->prosody.place_breaks(utterance_, prosody_);
  if (lacks(Layer::kSpoken)) engine_->sandhi.apply(utterance_, sandhi_);
  if (lacks(Layer::kIpa)) engine_->allophones.realize(utterance_, allophones_);
  layer_ = std::max(layer_, wanted);
}

void Reader::reset(std::string_view text) {
  utterance_.reset(text);
  segmentations_.clear();
  pronunciations_.clear();
  layer_ = Layer::kWords;
}

void Reader::begin_ranking(std::size_t most) {
  if (most > kMostAlternatives) {
    throw Error(Fault::kLimit,
                fmt::format("at most {} alternatives are ranked, not {}", kMostAlternatives, most));
  }
  segmentations_.clear();
  pronunciations_.clear();
}

std::size_t Reader::rank_segmentations(std::size_t most) {
  begin_ranking(most);
  segmentations_ = lattice().best(most);
  return segmentations_.size();
}

std::size_t Reader::rank_pronunciations(std::size_t most) {
  begin_ranking(most);
  analyse(Layer::kIpa);
  pronunciations_ = engine_->allophones.variants(utterance_, most);
  return pronunciations_.size();
}

double Reader::select(std::size_t index) {
  if (index < segmentations_.size()) {
    utterance_.words.clear();
    for (const Candidate& word : segmentations_[index].words) utterance_.words.push_back({word});
    utterance_.cost = segmentations_[index].cost;
    analyse(std::exchange(layer_, Layer::kWords));
    return static_cast<double>(utterance_.cost) / kCostsPerNat;
  }
  if (index < pronunciations_.size()) {
    const Allophones::Variant& variant = pronunciations_[index];
    for (std::size_t syllable = 0; syllable < variant.ipa.size(); ++syllable) {
      utterance_.syllables[syllable].ipa = utterance_.store(variant.ipa[syllable]);
    }
    return variant.cost;
  }
  throw Error(Fault::kArgument, fmt::format("the last ranking has no alternative {}", index));
}

}  // namespace langdu
