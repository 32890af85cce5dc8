#include "models/engine/reader.h"

#include <fmt/core.h>

#include <utility>

#include "core/text/limits.h"
#include "models/prepare/prepare.h"
#include "models/prepare/silent_words.h"
#include "models/user/breaks.h"

namespace langdu {

void Reader::read(std::string_view text, Layer wanted) {
  if (text.size() > kLongestText) {
    throw Error(Fault::kLimit, fmt::format("a text may have {} bytes, and this has {}",
                                           kLongestText, text.size()));
  }
  reset(text);
  engine_->image.check_unchanged();
  markup_.parse(utterance_.text, syntax_);
  prepare(engine_->hanzi, markup_, utterance_, silent_);
  passed("prepare");
  engine_->corrections.claim_words(markup_, engine_->normalizer, utterance_, corrections_);
  engine_->normalizer.expand(utterance_, normalizer_);
  passed("normalize");
  claim_runs(utterance_);
  engine_->segmenter.find_words(utterance_, segmenter_);
  passed("segmenter");
  analyse(wanted);
}

void Reader::analyse(Layer wanted) {
  const auto lacks = [&](Layer layer) { return layer_ < layer && layer <= wanted; };
  if (layer_ < wanted) engine_->image.check_unchanged();
  if (!silent_.empty()) hide_silent_words(utterance_);
  if (lacks(Layer::kPinyin)) {
    if (corrections_.has_words)
      engine_->word_parts.divide(engine_->segmenter, utterance_, word_parts_);
    engine_->syllabifier.spell_out(utterance_);
    engine_->corrections.pin_readings(utterance_, corrections_);
    engine_->mandarin_latin.respell(utterance_, mandarin_latin_);
    engine_->english.pronounce(utterance_, english_);
    passed("syllables");
    engine_->readings.choose(utterance_, readings_);
    if (corrections_.has_words) WordParts::rejoin(utterance_, word_parts_);
    passed("readings");
  }
  if (lacks(Layer::kProsody)) {
    engine_->prosody.place_breaks(utterance_, prosody_);
    pin_breaks(markup_, utterance_);
    passed("prosody");
  }
  if (lacks(Layer::kSpoken)) {
    engine_->sandhi.apply(utterance_, sandhi_);
    passed("sandhi");
  }
  if (lacks(Layer::kIpa)) {
    engine_->allophones.realize(utterance_, allophones_);
    passed("allophones");
  }
  show_silent_words(silent_, utterance_);
  layer_ = std::max(layer_, wanted);
}

void Reader::reset(std::string_view text) {
  utterance_.reset(text);
  markup_.clear();
  silent_.clear();
  corrections_.clear();
  segmentations_.clear();
  pronunciations_.clear();
  layer_ = Layer::kWords;
}

void Reader::begin_ranking(std::size_t most) {
  if (most > kMostAlternatives) {
    throw Error(Fault::kLimit,
                fmt::format("at most {} alternatives are ranked, not {}", kMostAlternatives, most));
  }
  if (const std::size_t length = utterance_.characters.size();
      most * length > kMostRankedCharacters) {
    throw Error(Fault::kLimit,
                fmt::format("alternatives may have {} characters in all, not {} times {}",
                            kMostRankedCharacters, most, length));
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
  hide_silent_words(utterance_);
  pronunciations_ = engine_->allophones.variants(utterance_, most);
  show_silent_words(silent_, utterance_);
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
