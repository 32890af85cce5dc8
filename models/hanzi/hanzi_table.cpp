#include "models/hanzi/hanzi_table.h"

#include <fmt/core.h>
#include <unicode/uchar.h>

#include <algorithm>
#include <map>
#include <vector>

#include "core/text/characters.h"
#include "core/text/utf8.h"
#include "models/stage/compilation.h"

namespace langdu {
namespace {

constexpr std::size_t kMostHanzi = 0xFFFE;

// The commonest first, so that the hot ends of all tables indexed by hanzi stay in the cache.
std::vector<lexicon::Hanzi> readable_by_frequency(const lexicon::Contents& contents) {
  std::map<char32_t, lexicon::Hanzi> readable;
  for (const lexicon::Hanzi& hanzi : contents.hanzi) {
    if (!hanzi.readings.empty()) readable.emplace(hanzi.code, hanzi);
  }
  std::vector<std::uint64_t> uses(std::size_t{UCHAR_MAX_VALUE} + 1);
  for (const lexicon::Entry& entry : contents.entries) {
    const std::uint64_t weight = entry.script == lexicon::Script::kTraditional ? 0 : entry.count;
    for (const char32_t code : entry.text) uses.at(code) += weight + 1;
    if (entry.readings.empty()) continue;
    // A hanzi that only a word reads must be readable too, or that word could never be found.
    const std::vector<Pinyin>& syllables = entry.readings.front().syllables;
    for (std::size_t index = 0; index < std::min(entry.text.size(), syllables.size()); ++index) {
      const char32_t code = entry.text[index];
      if (entry.standing >= lexicon::Standing::kCorrected && is_ideograph(code)) {
        readable.try_emplace(code, lexicon::Hanzi{code, code, 0, {{{syllables[index]}}}});
      }
    }
  }
  std::vector<lexicon::Hanzi> ordered;
  ordered.reserve(readable.size());
  for (auto& [code, hanzi] : readable) ordered.push_back(std::move(hanzi));
  std::stable_sort(ordered.begin(), ordered.end(), [&](const auto& left, const auto& right) {
    return uses[left.code] > uses[right.code];
  });
  if (ordered.size() > kMostHanzi) {
    throw Error(Fault::kLimit, fmt::format("a model can read at most {} hanzi", kMostHanzi));
  }
  return ordered;
}

}  // namespace

void compile_hanzi(const Compilation& compilation) {
  constexpr std::size_t kPageSize = HanziTable::kPageSize;
  const std::vector<lexicon::Hanzi> all = readable_by_frequency(compilation.lexicon());
  std::vector<HanziTable::Record> records(1);
  std::vector<Pinyin> readings;
  std::map<char32_t, HanziId> id_of;
  for (const lexicon::Hanzi& hanzi : all) {
    id_of[hanzi.code] = static_cast<HanziId>(records.size());
    records.push_back({hanzi.code, static_cast<std::uint32_t>(readings.size()),
                       static_cast<std::uint16_t>(hanzi.readings.size()), hanzi.radical});
    for (const lexicon::Reading& reading : hanzi.readings) {
      readings.push_back(reading.syllables.at(0));
    }
  }

  std::vector<std::uint16_t> pages;  // Page 0 is empty, and stands for all that are.
  std::vector<HanziTable::Ids> ids(kPageSize);
  for (const lexicon::Hanzi& hanzi : all) {
    const std::size_t page = hanzi.code / kPageSize;
    pages.resize(std::max(pages.size(), page + 1));
    if (pages[page] == 0) {
      pages[page] = static_cast<std::uint16_t>(ids.size() / kPageSize);
      ids.resize(ids.size() + kPageSize);
    }
    const HanziId own = id_of[hanzi.code];
    const auto plain = id_of.find(hanzi.simplified);
    ids[pages[page] * kPageSize + hanzi.code % kPageSize] = {
        own, plain == id_of.end() ? own : plain->second};
  }
  compilation.image.add("hanzi/pages", pages);
  compilation.image.add("hanzi/ids", ids);
  compilation.image.add("hanzi/records", records);
  compilation.image.add("hanzi/readings", readings);
}

HanziTable::HanziTable(const Image& image)
    : pages_(image.array<std::uint16_t>("hanzi/pages")),
      ids_(image.array<Ids>("hanzi/ids")),
      records_(image.array<Record>("hanzi/records")),
      readings_(image.array<Pinyin>("hanzi/readings")) {}

std::optional<Key> HanziTable::key_of(std::u32string_view text) const {
  Key key;
  for (const char32_t code : text) key += find(code).plain;
  if (key.empty() || key.find(kNoHanzi) != Key::npos) return std::nullopt;
  return key;
}

std::optional<Key> HanziTable::key_of(std::string_view text) const {
  return key_of(to_utf32(text));
}

std::string HanziTable::text_of(KeyView key) const {
  std::string text;
  for (const HanziId hanzi : key) append_utf8(text, code(hanzi));
  return text;
}

}  // namespace langdu
