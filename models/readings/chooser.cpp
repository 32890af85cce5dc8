#include "models/readings/chooser.h"

#include <algorithm>
#include <limits>
#include <utility>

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

Chooser::Chooser(const Image& image, const Image& weights)
    : hanzi_(image),
      testimony_(image),
      polyphones_(weights, kPolyphones),
      weak_forms_(weights, kWeakForms) {}

// A Traditional hanzi may have only some of the readings of its Simplified form: 幹 is never gan1.
Arcs Chooser::weigh(const Site& site, const Syllable& syllable, Features& room) const {
  Testimony::Votes votes;
  const Arcs arcs = polyphones_.arcs(site, testimony_.votes(site, votes), room);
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

void Chooser::choose_readings(Utterance& utterance, Features& room) const {
  const auto is_polyphone = [&](HanziId hanzi) {
    return testimony_.varies(hanzi) || polyphones_.knows(hanzi);
  };
  for_each_site(utterance, is_polyphone, [&](const Site& site, Syllable& syllable) {
    const Trust trust = testimony_.trust(utterance.words[site.word]);
    if (trust == Trust::kEdited) return;
    if (trust == Trust::kSure && !polyphones_.has_feature(word_feature(site))) return;
    take_cheapest(weigh(site, syllable, room).all(), syllable);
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
