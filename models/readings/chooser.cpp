#include "models/readings/chooser.h"

#include <algorithm>

namespace langdu::readings {

Chooser::Chooser(const Image& image, const Image& weights)
    : hanzi_(image),
      testimony_(image),
      polyphones_(weights, kPolyphones),
      weak_forms_(weights, kWeakForms) {}

// A Traditional hanzi may have only some of the readings of its Simplified form: 幹 is never gan1.
Pinyin Chooser::cheapest(const Arcs& arcs, const Syllable& syllable) const {
  const auto is_possible = [&](Pinyin reading) {
    if (syllable.hanzi == syllable.plain || reading == syllable.pinyin) return true;
    const std::span<const Pinyin> own = hanzi_.readings(syllable.hanzi);
    return std::ranges::find(own, reading) != own.end();
  };
  const Arcs::Arc* best = nullptr;
  for (const Arcs::Arc& arc : arcs.all()) {
    if ((best == nullptr || arc.cost < best->cost) && is_possible(arc.reading)) best = &arc;
  }
  return best == nullptr ? syllable.pinyin : best->reading;
}

void Chooser::choose_readings(Utterance& utterance, Features& room) const {
  const auto is_polyphone = [&](HanziId hanzi) {
    return testimony_.varies(hanzi) || polyphones_.knows(hanzi);
  };
  for_each_site(utterance, is_polyphone, [&](const Site& site, Syllable& syllable) {
    const Trust trust = testimony_.trust(utterance.words[site.word]);
    if (trust == Trust::kEdited) return;
    if (trust == Trust::kSure && !polyphones_.has_feature(word_feature(site))) return;
    Testimony::Votes votes;
    syllable.pinyin =
        cheapest(polyphones_.arcs(site, testimony_.votes(site, votes), room), syllable);
  });
}

void Chooser::mark_weak_forms(Utterance& utterance, Features& room) const {
  const auto may_weaken = [&](HanziId hanzi) { return weak_forms_.knows(hanzi); };
  for_each_site(utterance, may_weaken, [&](const Site& site, Syllable& syllable) {
    if (syllable.pinyin.tone() == kNeutralTone) return;
    if (testimony_.trust(utterance.words[site.word]) == Trust::kEdited) return;
    const Arcs arcs = weak_forms_.arcs(site, {}, room);
    const auto best = std::ranges::min_element(arcs.all(), {}, &Arcs::Arc::cost);
    syllable.weak =
        best != arcs.all().end() && best->reading == syllable.pinyin.with_tone(kNeutralTone);
  });
}

}  // namespace langdu::readings
