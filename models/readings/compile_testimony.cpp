#include <algorithm>
#include <tuple>
#include <vector>

#include "models/dictionary/dictionary.h"
#include "models/readings/testimony.h"
#include "models/stage/compilation.h"

namespace langdu::readings {
namespace {

using lexicon::Entry;
using lexicon::Standing;

enum class HintLevel : std::uint8_t { kMostly, kOnce, kAlways, kPhrase, kHeadword };

// One entry's reading of one hanzi between given neighbours.
struct Sighting {
  std::uint64_t key = 0;
  Pinyin reading;
  bool is_default = false;
  bool is_whole = false;  // The window is the whole entry.
  bool is_headword = false;
};

// An edited dictionary counts for more than a list whose readings were partly made by a program.
int weight_of(const Sighting& sighting) { return sighting.is_headword ? 3 : 1; }

const std::vector<Pinyin>* best_reading(const Entry& entry) {
  const bool has =
      !entry.readings.empty() && entry.readings[0].region == lexicon::Region::kMainland;
  return has ? &entry.readings[0].syllables : nullptr;
}

bool is_ambiguous(const Entry& entry) {
  constexpr double kLeastRivalEvidence = 0.1;
  return entry.readings.size() > 1 && entry.readings[1].region == lexicon::Region::kMainland &&
         entry.readings[1].evidence >= kLeastRivalEvidence;
}

Trust trust_in(const Entry& entry) {
  if (!entry.readings.empty() && entry.readings[0].edited) return Trust::kEdited;
  if (entry.text.size() == 1) return Trust::kAlone;
  if (is_ambiguous(entry)) return Trust::kAmbiguous;
  const bool sure = entry.standing >= Standing::kHeadword && !entry.readings.empty();
  return sure ? Trust::kSure : Trust::kGuessed;
}

std::vector<Trust> trusts_by_entry(const Compilation& compilation, const HanziTable& hanzi) {
  const Dictionary dictionary(compilation.earlier);
  std::vector<Trust> trusts(dictionary.id_count(), Trust::kGuessed);
  // Simplified spellings come last, and so speak for a word unless its owner edited the other.
  for (const bool traditional : {true, false}) {
    for (const Entry& entry : compilation.lexicon().entries) {
      if ((entry.script == lexicon::Script::kTraditional) != traditional) continue;
      const auto key = hanzi.key_of(entry.text);
      const EntryId id = key ? dictionary.find(*key) : EntryId::kNone;
      if (id == EntryId::kNone || (traditional && key->size() == 1)) continue;
      Trust& trust = trusts[static_cast<std::size_t>(id)];
      if (trust != Trust::kEdited) trust = trust_in(entry);
    }
  }
  return trusts;
}

// Calls visit(entry, key, index, reading) for each hanzi of each longer entry. A neutral tone
// belongs to its word and says nothing of the hanzi elsewhere, unless it is the hanzi's default.
template <class Visit>
void for_each_use(const lexicon::Contents& lexicon, const HanziTable& hanzi, Visit visit) {
  for (const Entry& entry : lexicon.entries) {
    const std::vector<Pinyin>* const reading = best_reading(entry);
    if (reading == nullptr || entry.text.size() == 1) continue;
    const auto key = hanzi.key_of(entry.text);
    if (!key) continue;
    const bool repeats_simplified =
        entry.simplified != entry.text && hanzi.key_of(entry.simplified) == key;
    for (std::size_t index = 0; index < key->size() && !repeats_simplified; ++index) {
      const Pinyin syllable = (*reading)[index];
      const bool is_default = syllable == hanzi.readings((*key)[index]).front();
      if (is_default || syllable.tone() != kNeutralTone)
        visit(entry, *key, index, syllable, is_default);
    }
  }
}

std::vector<Sighting> sightings_of(const lexicon::Contents& lexicon, const HanziTable& hanzi,
                                   const std::vector<std::uint8_t>& varies) {
  std::vector<Sighting> sightings;
  for_each_use(
      lexicon, hanzi,
      [&](const Entry& entry, const Key& key, std::size_t at, Pinyin reading, bool is_default) {
        if (varies[key[at]] == 0) return;
        for (std::size_t index = 0; index < hint::kWindows.size(); ++index) {
          const std::size_t first = at + static_cast<std::size_t>(hint::kWindows[index].first);
          const std::size_t second = at + static_cast<std::size_t>(hint::kWindows[index].second);
          if (first >= key.size() || second >= key.size()) continue;
          sightings.push_back({hint::key(key[at], index, key[first], key[second]), reading,
                               is_default, key.size() == (index < hint::kPairs ? 2U : 3U),
                               entry.standing >= Standing::kHeadword});
        }
      });
  std::ranges::sort(sightings, {}, [](const Sighting& any) {
    return std::tuple(any.key, any.reading, any.is_whole, any.is_headword);
  });
  return sightings;
}

// The hint of one window, from all its sightings: the reading of the entry that it makes up, or
// else the commonest.
ReadingTable::Item hint_from(std::span<const Sighting> sightings) {
  const Sighting* best = nullptr;
  int best_weight = 0;
  int weight = 0;
  const Sighting* previous = nullptr;
  for (const Sighting& sighting : sightings) {
    if (previous != nullptr && previous->reading != sighting.reading) weight = 0;
    weight += weight_of(sighting);
    previous = &sighting;
    if (best == nullptr ||
        std::pair(sighting.is_whole, weight) > std::pair(best->is_whole, best_weight)) {
      best = &sighting;
      best_weight = weight;
    }
  }
  const bool disputed = sightings.front().reading != sightings.back().reading;
  HintLevel level = best_weight > 1 ? HintLevel::kAlways : HintLevel::kOnce;
  if (disputed) level = HintLevel::kMostly;
  if (best->is_whole) level = best->is_headword ? HintLevel::kHeadword : HintLevel::kPhrase;
  const int value =
      2 * static_cast<int>(level) + (best->is_default ? 1 : 0) + (disputed ? hint::kDisputed : 0);
  return {best->key, best->reading, static_cast<std::int16_t>(value)};
}

// Whether a window is a pair, or a triple that holds a disputed pair. No other is ever looked up.
bool is_needed(std::uint64_t key, const std::vector<std::uint64_t>& disputed_pairs) {
  const auto part = [&](unsigned shift) { return static_cast<HanziId>(key >> shift); };
  const HanziId hanzi = part(48);
  const auto is_disputed = [&](int offset, HanziId neighbour) {
    return (offset == -1 || offset == 1) &&
           std::ranges::binary_search(disputed_pairs,
                                      hint::key(hanzi, offset < 0 ? 0 : 1, neighbour, hanzi));
  };
  const hint::Window window = hint::kWindows[part(0)];
  return part(0) < hint::kPairs || is_disputed(window.first, part(32)) ||
         is_disputed(window.second, part(16));
}

std::vector<ReadingTable::Item> hints_from(const std::vector<Sighting>& sightings) {
  std::vector<ReadingTable::Item> hints;
  std::vector<std::uint64_t> disputed;
  for (auto begin = sightings.begin(), end = begin; begin != sightings.end(); begin = end) {
    while (end != sightings.end() && end->key == begin->key) ++end;
    hints.push_back(hint_from({begin, end}));
    if (hints.back().value >= hint::kDisputed) disputed.push_back(begin->key);
  }
  std::erase_if(hints,
                [&](const ReadingTable::Item& item) { return !is_needed(item.key, disputed); });
  return hints;
}

}  // namespace

void compile_testimony(const Compilation& compilation) {
  const HanziTable hanzi(compilation.earlier);
  std::vector<std::uint8_t> varies(hanzi.size());
  for_each_use(compilation.lexicon(), hanzi,
               [&](const Entry& entry, const Key& key, std::size_t at, Pinyin, bool is_default) {
                 if (!is_default && entry.standing >= Standing::kHeadword) varies[key[at]] = 1;
               });
  compilation.image.add("readings/varies", varies);
  compilation.image.add("readings/trusts", trusts_by_entry(compilation, hanzi));
  compilation.image.add(
      "readings/hints",
      ReadingTable::build(hints_from(sightings_of(compilation.lexicon(), hanzi, varies))));
}

}  // namespace langdu::readings
