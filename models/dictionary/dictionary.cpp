#include "models/dictionary/dictionary.h"

#include <algorithm>
#include <array>

namespace langdu {

Dictionary::Dictionary(const Image& image)
    : trie_(image.array<DoubleArray::Node>("dictionary/trie")),
      exits_(image.array<Exit>("dictionary/exits")),
      first_syllables_(image.array<std::uint32_t>("dictionary/first-syllables")),
      pinyin_(image.array<Pinyin>("dictionary/pinyin")),
      seams_(image.array<Seam>("dictionary/seams")) {}

void Dictionary::propose(const Key& keys, Range beginnings, Proposals& proposals) const {
  const auto matches =
      trie_.find_all(keys.c_str(), beginnings.begin, beginnings.end, proposals.search);
  const Exit* const exits = exits_.data();
  Candidates& words = proposals.words;
  Shortlist<std::uint32_t>& unfinished = proposals.places;
  const auto add = [&](std::uint32_t index, std::uint32_t rank) {
    const DoubleArray::Match& match = matches[index];
    const Exit& exit = exits[match.value + rank];
    words.add_if(true, {Range{match.begin, match.end}, exit.cost, EntryId{match.value}, exit.tag,
                        exit.word_class, Source::kDictionary});
    unfinished.add_if(!exit.is_last, index);
  };
  for (const DoubleArray::Match& match : matches) __builtin_prefetch(&exits[match.value]);
  unfinished.clear(matches.size());
  words.make_room(matches.size());
  for (std::uint32_t index = 0; index < matches.size(); ++index) add(index, 0);
  for (std::uint32_t rank = 1; !unfinished.empty(); ++rank) {
    words.make_room(unfinished.size());
    for (const std::uint32_t index : unfinished.take()) add(index, rank);
  }
}

void Dictionary::prefetch_readings(std::span<const Word> words) const {
  if (first_syllables_.empty()) return;
  for (const Word& word : words) {
    const auto entry = static_cast<std::uint32_t>(word.entry);
    const std::uint32_t first = first_syllables_[either(word.entry != EntryId::kNone, entry, 0U)];
    __builtin_prefetch(&pinyin_[first]);
    __builtin_prefetch(&seams_[first]);
  }
}

void Dictionary::read(EntryId entry, std::span<Syllable> syllables, Decider decider) const {
  const std::size_t first = first_syllables_[static_cast<std::size_t>(entry)];
  for (std::size_t index = 0; index < syllables.size(); ++index) {
    Syllable& syllable = syllables[index];
    if (!syllable.settled) syllable.pinyin = pinyin_[first + index];
    if (syllables.size() > 1 && syllable.decider == Decider::kHanzi) syllable.decider = decider;
    if (index + 1 < syllables.size()) syllable.seam = seams_[first + index];
  }
}

void Dictionary::read_unlisted(std::span<Syllable> syllables) const {
  constexpr std::size_t kLongest = 8;
  const Seam between_words = syllables.size() <= 2 ? Seam::kNone : Seam::kCompound;
  while (!syllables.empty()) {
    std::array<HanziId, kLongest> key{};
    std::size_t size = 0;
    while (size < std::min(kLongest, syllables.size())) {
      key[size] = syllables[size].plain;
      if (syllables[size++].seam != Seam::kNone) break;
    }
    std::size_t length = 1;
    EntryId longest = EntryId::kNone;
    trie_.for_each_prefix({key.data(), size}, [&](std::size_t found, std::uint32_t entry) {
      length = found;
      longest = EntryId{entry};
    });
    if (length > 1) read(longest, syllables.first(length), Decider::kPhrase);
    Seam& after = syllables[length - 1].seam;
    if (length < syllables.size() && after == Seam::kNone) after = between_words;
    syllables = syllables.subspan(length);
  }
}

}  // namespace langdu
