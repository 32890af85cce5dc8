#include "models/readings/chooser.h"

#include <algorithm>
#include <limits>
#include <utility>

#include "models/dictionary/dictionary.h"

namespace langdu::readings {
namespace {

// The first arc is the listed reading's, and it wins a tie.
void take_cheapest(std::span<const Arcs::Arc> arcs, Syllable& syllable) {
  if (arcs.size() < 2) return;
  Arcs::Arc best = arcs.front();
  Arcs::Arc second{{}, std::numeric_limits<Cost>::max()};
  for (Arcs::Arc arc : arcs.subspan(1)) {
    if (arc.cost < best.cost) std::swap(arc, best);
    if (arc.cost < second.cost) second = arc;
  }
  syllable.pinyin = best.reading;
  syllable.decider = Decider::kPolyphone;
  syllable.runner_up = second.reading;
  syllable.margin = static_cast<Margin>(std::min<Cost>((second.cost - best.cost) / kCostPerMargin,
                                                       std::numeric_limits<Margin>::max()));
}

}  // namespace

void Chooser::compile(const Weights& polyphones, const Weights& weak_forms, const Image& model,
                      ImageWriter& image) {
  const HanziTable hanzi(model);
  ImageWriter both;
  for (ImageWriter* const writer : {&both, &image}) {
    Classifier::compile(kPolyphones, polyphones, hanzi, *writer);
    Classifier::compile(kWeakForms, weak_forms, hanzi, *writer);
  }
  const Image classifiers = both.image();
  const Classifier readings(classifiers, kPolyphones);
  const Classifier stresses(classifiers, kWeakForms);
  const Dictionary dictionary(model);
  const Testimony testimony(model);
  std::vector<Doubts> doubts(dictionary.id_count() + 1, kReading | kStress);
  for (const auto& [key, entry] : dictionary.trie().items()) {
    const Trust trust = testimony.trust(EntryId{entry});
    doubts[entry] = 0;
    for (const HanziId id : key) {
      const bool is_open =
          trust == Trust::kSure
              ? readings.has_feature({id, Look::kWord, sign_of(key.front()), sign_of(key.back())})
              : testimony.varies(id) || readings.knows(id);
      if (is_open) doubts[entry] |= kReading;
      if (stresses.knows(id)) doubts[entry] |= kStress;
    }
  }
  image.add("readings/doubts", doubts);
}

Chooser::Chooser(const Image& image, const Image& weights)
    : hanzi_(image),
      testimony_(image),
      polyphones_(weights, kPolyphones),
      weak_forms_(weights, kWeakForms),
      doubts_(weights.array<Doubts>("readings/doubts")) {}

// A Traditional hanzi may have only some of the readings of its Simplified form: 幹 is never gan1.
Arcs Chooser::weigh(const Site& site, const Syllable& syllable) const {
  Testimony::Votes votes;
  const Arcs arcs = polyphones_.arcs(site, testimony_.votes(site, votes));
  if (syllable.hanzi == syllable.plain) return arcs;
  const std::span<const Pinyin> own = hanzi_.readings(syllable.hanzi);
  Arcs possible;
  for (const Arcs::Arc& arc : arcs.all()) {
    if (arc.reading == site.listed || std::ranges::find(own, arc.reading) != own.end()) {
      possible.charge(arc.reading, arc.cost);
    }
  }
  return possible;
}

void Chooser::list_doubts(std::span<const Word> words, Scratch& scratch) const {
  scratch.readings.clear(words.size());
  scratch.stresses.clear(words.size());
  const Doubts* const doubts = doubts_.data();
  const std::size_t unlisted = doubts_.size() - 1;
  for (std::uint32_t index = 0; index < words.size(); ++index) {
    const Word& word = words[index];
    const auto entry = static_cast<std::size_t>(word.entry);
    const Doubts own = doubts[either(word.source == Source::kDictionary, entry, unlisted)] &
                       either<Doubts>(word.syllables.empty(), 0, kReading | kStress);
    scratch.readings.add_if((own & kReading) != 0, index);
    scratch.stresses.add_if((own & kStress) != 0, index);
  }
}

void Chooser::choose_readings(Utterance& utterance, Scratch& scratch) const {
  const auto is_polyphone = [&](HanziId hanzi) {
    return testimony_.varies(hanzi) || polyphones_.knows(hanzi);
  };
  list_doubts(utterance.words, scratch);
  const std::span<const std::uint32_t> words = scratch.readings.all();
  for (const std::uint32_t word : words) {
    testimony_.prefetch(utterance.keys, utterance.words[word].characters.begin);
  }
  for (const std::uint32_t word : words) {
    const Trust trust = testimony_.trust(utterance.words[word]);
    if (trust == Trust::kEdited) continue;
    for_each_site_in(utterance, word, is_polyphone, [&](const Site& site, Syllable& syllable) {
      if (trust == Trust::kSure && !polyphones_.has_feature(word_feature(site))) return;
      take_cheapest(weigh(site, syllable).all(), syllable);
    });
  }
}

void Chooser::mark_weak_forms(Utterance& utterance, const Scratch& scratch) const {
  const auto may_weaken = [&](HanziId hanzi) { return weak_forms_.knows(hanzi); };
  for (const std::uint32_t word : scratch.stresses.all()) {
    for_each_site_in(utterance, word, may_weaken, [&](const Site& site, Syllable& syllable) {
      if (syllable.pinyin.tone() == kNeutralTone) return;
      if (testimony_.trust(utterance.words[word]) == Trust::kEdited) return;
      const Arcs arcs = weak_forms_.arcs(site, {});
      const auto best = std::ranges::min_element(arcs.all(), {}, &Arcs::Arc::cost);
      syllable.weak =
          best != arcs.all().end() && best->reading == syllable.pinyin.with_tone(kNeutralTone);
    });
  }
}

}  // namespace langdu::readings
