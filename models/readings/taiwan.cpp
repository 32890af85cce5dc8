#include "models/readings/taiwan.h"

#include <algorithm>
#include <array>
#include <map>

#include "core/text/fields.h"
#include "models/hanzi/hanzi_table.h"
#include "models/stage/compilation.h"
#include "models/stage/fields.h"

namespace langdu::readings {
namespace {

using lexicon::Region;

// Where in a word a change holds.
enum Scope : std::int16_t { kAnywhere, kOnlyAlone };

// A reading with this share of the evidence is the only one that a note on the hanzi can mean.
constexpr double kSoleReading = 0.85;

constexpr std::uint64_t change_key(HanziId hanzi, Pinyin mainland) {
  return std::uint64_t{hanzi} << 16U | mainland.bits();
}

const lexicon::Reading* taiwan_reading(const std::vector<lexicon::Reading>& readings) {
  const auto found = std::ranges::find(readings, Region::kTaiwan, &lexicon::Reading::region);
  return found == readings.end() ? nullptr : &*found;
}

// The caller's own reading stays, also inside a word that the model found.
void change_reading(Syllable& syllable, Pinyin reading) {
  if (syllable.decider == Decider::kUser || syllable.decider == Decider::kMarkup) return;
  if (syllable.runner_up == reading) syllable.runner_up = {};
  syllable.pinyin = reading;
  syllable.decider = Decider::kTaiwan;
}

using Changes = std::map<std::uint64_t, ReadingTable::Item>;

void add_listed_changes(const ModelFiles& files, const HanziTable& hanzi, Changes& changes) {
  for (const Row& row : files.rows("readings/taiwan.tsv", 3)) {
    const Pinyin mainland = reading_at(row.fields[1], 1, row.place).front();
    const Pinyin taiwan = reading_at(row.fields[2], 1, row.place).front();
    const Scope scope = row.fields.size() > 3 && row.fields[3] == "alone" ? kOnlyAlone : kAnywhere;
    for (const std::string_view text : split_at_spaces(row.fields[0])) {
      if (const auto key = hanzi.key_of(text)) {
        const std::uint64_t change = change_key(key->front(), mainland);
        changes[change] = {change, taiwan, scope};
      }
    }
  }
}

std::vector<ReadingTable::Item> hanzi_changes(const Compilation& compilation,
                                              const HanziTable& hanzi) {
  Changes changes;
  add_listed_changes(compilation.files, hanzi, changes);
  for (const lexicon::Hanzi& any : compilation.lexicon().hanzi) {
    const lexicon::Reading* const taiwan = taiwan_reading(any.readings);
    if (taiwan == nullptr || (any.readings[0].evidence < kSoleReading && !taiwan->edited)) continue;
    const std::uint64_t change =
        change_key(hanzi.find(any.code).plain, any.readings[0].syllables[0]);
    const ReadingTable::Item item{change, taiwan->syllables[0], kAnywhere};
    if (taiwan->edited || !changes.contains(change)) changes[change] = item;
  }
  std::vector<ReadingTable::Item> items;
  for (const auto& [change, item] : changes) items.push_back(item);
  return items;
}

}  // namespace

void compile_taiwan(const Compilation& compilation) {
  const HanziTable hanzi(compilation.earlier);
  std::map<Key, const lexicon::Reading*> words;
  for (const lexicon::Entry& entry : compilation.lexicon().entries) {
    const lexicon::Reading* const reading = taiwan_reading(entry.readings);
    if (reading == nullptr || entry.text.size() == 1) continue;
    if (const auto key = hanzi.key_of(entry.text)) {
      if (reading->edited || !words.contains(*key)) words[*key] = reading;
    }
  }
  std::vector<DoubleArray::Item> items;
  std::vector<Pinyin> syllables;
  for (const auto& [key, reading] : words) {
    items.emplace_back(key, static_cast<std::uint32_t>(syllables.size()));
    syllables.insert(syllables.end(), reading->syllables.begin(), reading->syllables.end());
  }
  compilation.image.add("readings/taiwan-words", DoubleArray::build(std::move(items)));
  compilation.image.add("readings/taiwan-syllables", syllables);
  compilation.image.add("readings/taiwan-hanzi",
                        ReadingTable::build(hanzi_changes(compilation, hanzi)));
}

Taiwan::Taiwan(const Image& image)
    : words_(image.array<DoubleArray::Node>("readings/taiwan-words")),
      syllables_(image.array<Pinyin>("readings/taiwan-syllables")),
      hanzi_(image.array<ReadingTable::Slot>("readings/taiwan-hanzi")) {}

// Returns how many syllables the longest listed word at the start has. Inside a longer word it must
// end at a seam: 法国 is in 法国|人, but not in 司法|国.
std::size_t Taiwan::respell_word_at(std::span<Syllable> syllables, bool whole_word) const {
  std::array<HanziId, 16> key{};
  const std::size_t size = std::min(key.size(), syllables.size());
  std::ranges::transform(syllables.first(size), key.begin(), &Syllable::plain);
  std::span<const Pinyin> reading;
  words_.for_each_prefix({key.data(), size}, [&](std::size_t length, std::uint32_t first) {
    if (length == syllables.size() || (!whole_word && syllables[length - 1].seam != Seam::kNone)) {
      reading = syllables_.subspan(first, length);
    }
  });
  for (std::size_t index = 0; index < reading.size(); ++index) {
    change_reading(syllables[index], reading[index]);
    syllables[index].runner_up = {};
  }
  return reading.size();
}

void Taiwan::respell(std::span<Syllable> syllables, bool is_edited) const {
  if (is_edited && syllables.size() > 1) {
    respell_word_at(syllables, true);
    return;
  }
  for (std::size_t index = 0; index < syllables.size();) {
    const bool at_seam = index == 0 || syllables[index - 1].seam != Seam::kNone;
    if (const std::size_t length = at_seam ? respell_word_at(syllables.subspan(index), false) : 0) {
      index += length;
      continue;
    }
    Syllable& syllable = syllables[index++];
    hanzi_.for_each(change_key(syllable.plain, syllable.pinyin),
                    [&](Pinyin reading, std::int16_t scope) {
                      if (scope == kAnywhere || syllables.size() == 1)
                        change_reading(syllable, reading);
                    });
  }
}

}  // namespace langdu::readings
