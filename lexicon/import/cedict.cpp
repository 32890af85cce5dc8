#include "lexicon/import/cedict.h"

#include <algorithm>
#include <array>
#include <map>
#include <span>

#include "core/text/characters.h"
#include "core/text/fields.h"
#include "core/text/utf8.h"
#include "lexicon/import/gloss_tags.h"
#include "lexicon/import/json_sources.h"

namespace langdu::lexicon {
namespace {

constexpr std::string_view kCedict = "cedict";
constexpr auto kNowhere = std::string_view::npos;

// The weights of readings. A full entry has about 1, and a little more for each further sense.
constexpr double kMarginalWeight = 0.05;
constexpr double kProperBesideCommonWeight = 0.3;
constexpr double kWeightOfASense = 0.02;
constexpr std::size_t kMostSensesCounted = 8;

// TRADITIONAL SIMPLIFIED [pin1 yin1] /gloss/gloss/
CedictEntry parse_cedict_line(const Line& line) {
  const std::size_t open = line.text.find(" [");
  const std::size_t close = line.text.find("] /", open);
  const auto spellings = split_at_spaces(line.text.substr(0, open));
  if (close == kNowhere || spellings.size() != 2) {
    throw Error(line.place, "expected TRADITIONAL SIMPLIFIED [pinyin] /gloss/");
  }
  CedictEntry entry{to_utf32(spellings[0]),
                    to_utf32(spellings[1]),
                    std::string(line.text.substr(open + 2, close - open - 2)),
                    {},
                    line.place.line};
  for (const std::string_view gloss : split(trim(line.text.substr(close + 2)), '/')) {
    if (!gloss.empty() && !gloss.starts_with("CL:")) entry.glosses.emplace_back(gloss);
  }
  return entry;
}

bool is_sense(std::string_view gloss) {
  constexpr std::array<std::string_view, 8> kPointers = {
      "used in ", "see ", "also ", "Taiwan pr.", "(old)", "(archaic)", "(literary)", "(dialect)"};
  return gloss.find("variant of ") == kNowhere &&
         std::none_of(kPointers.begin(), kPointers.end(),
                      [&](std::string_view pointer) { return gloss.starts_with(pointer); });
}

double weight_of(const CedictEntry& entry, std::span<const CedictEntry> homographs) {
  const auto senses_of = [](const CedictEntry& any) {
    return static_cast<std::size_t>(
        std::count_if(any.glosses.begin(), any.glosses.end(), is_sense));
  };
  const auto is_full = [&](const CedictEntry& any) {
    return !any.is_proper() && senses_of(any) > 0;
  };
  if (is_full(entry)) {
    return 1 + kWeightOfASense * (std::min(senses_of(entry), kMostSensesCounted) - 1);
  }
  if (std::none_of(homographs.begin(), homographs.end(), is_full)) return 1;
  const bool names = entry.is_proper() && entry.simplified.size() > 1;
  return names ? kProperBesideCommonWeight : kMarginalWeight;
}

// What stands in brackets after `label`, as in "Taiwan pr. [le4 se4]". A note within a later sense
// holds for that sense alone, and is passed over.
std::string_view noted_reading(const CedictEntry& entry, std::string_view label) {
  for (const std::string_view gloss : entry.glosses) {
    const std::size_t at = gloss.find(label);
    if (at == kNowhere || (at > 0 && gloss != entry.glosses.front())) continue;
    const std::string_view rest = gloss.substr(at + label.size());
    return rest.substr(0, rest.find(']'));
  }
  return {};
}

std::vector<Claim> readings_in(const CedictEntry& entry, double weight, const Place& place,
                               Intake& intake) {
  std::vector<Claim> claims;
  const Kind kind = entry.is_family_name() ? Kind::kFamily
                    : entry.is_proper()    ? Kind::kProper
                                           : Kind::kCommon;
  const auto add = [&](std::string_view text, Region region, double share) {
    if (text.empty()) return;
    if (auto reading = intake.checked_reading(entry.simplified, text, place)) {
      claims.push_back({.reading = std::move(*reading),
                        .region = region,
                        .kind = kind,
                        .weight = share,
                        .source = std::string(kCedict)});
    }
  };
  add(entry.pinyin, Region::kMainland, weight);
  add(noted_reading(entry, "also pr. ["), Region::kMainland, kMarginalWeight);
  add(noted_reading(entry, "Taiwan pr. ["), Region::kTaiwan, weight);
  return claims;
}

// The hanzi that a gloss such as "old variant of 裡|里[li3]" points to, or 0.
char32_t variant_target(std::string_view gloss) {
  constexpr std::string_view kLabel = "variant of ";
  const std::size_t at = gloss.find(kLabel);
  if (at == kNowhere) return 0;
  gloss.remove_prefix(at + kLabel.size());
  const std::u32string target = to_utf32(gloss.substr(0, gloss.find_first_of("|[ ,")));
  return target.size() == 1 && is_ideograph(target[0]) ? target[0] : 0;
}

}  // namespace

bool CedictEntry::is_family_name() const {
  return is_proper() && simplified.size() <= 2 &&
         std::any_of(glosses.begin(), glosses.end(), [](std::string_view gloss) {
           return gloss.starts_with("surname ") || gloss.starts_with("two-character surname");
         });
}

Cedict parse_cedict(const TextFile& file) {
  Cedict cedict{file.name, {}};
  if (is_npm_module(file)) {
    cedict.entries = parse_cedict_module(file);
  } else {
    for (const Line& line : lines_of(file)) {
      if (trim(line.text).empty() || line.text.starts_with('#')) continue;
      cedict.entries.push_back(parse_cedict_line(line));
    }
  }
  std::erase_if(cedict.entries, [](const CedictEntry& entry) {
    return !is_all_hanzi(entry.simplified) || !is_all_hanzi(entry.traditional) ||
           entry.simplified.size() != entry.traditional.size();
  });
  std::stable_sort(cedict.entries.begin(), cedict.entries.end(),
                   [](const auto& a, const auto& b) { return a.simplified < b.simplified; });
  return cedict;
}

std::vector<Variant> variants_in(const Cedict& cedict) {
  std::map<char32_t, char32_t> targets;
  for (const CedictEntry& entry : cedict.entries) {
    if (entry.traditional.size() != 1) continue;
    const char32_t target = entry.glosses.size() == 1 ? variant_target(entry.glosses[0]) : 0;
    const auto [place, is_new] = targets.emplace(entry.traditional[0], target);
    if (!is_new && place->second != target) place->second = 0;
  }
  std::vector<Variant> variants;
  for (const auto& [hanzi, target] : targets) {
    if (target != 0) variants.push_back({hanzi, target});
  }
  return variants;
}

void import_cedict(const Cedict& cedict, const WordCounts& counts, const Folding& folding,
                   Intake& intake) {
  const GlossTagger tagger(cedict);
  const auto& entries = cedict.entries;
  const auto is_headword = [&](const std::u32string& word) {
    const auto found = std::partition_point(
        entries.begin(), entries.end(), [&](const auto& entry) { return entry.simplified < word; });
    return found != entries.end() && found->simplified == word;
  };
  for (auto begin = entries.begin(), end = begin; begin != entries.end(); begin = end) {
    while (end != entries.end() && end->simplified == begin->simplified) ++end;
    const std::span<const CedictEntry> homographs(begin, end);
    const std::u32string& word = begin->simplified;
    const auto counted = counts.find(word);
    const Tag listed = counted == counts.end() ? Tag::x : counted->second.tag;
    intake.add({.word = word,
                .tag = tagger.better_tag(homographs, listed),
                .source = std::string(kCedict)});

    for (const CedictEntry& entry : homographs) {
      const Place place{cedict.file, entry.line};
      for (Claim& claim : readings_in(entry, weight_of(entry, homographs), place, intake)) {
        claim.word = word;
        intake.add(claim);
        if (entry.traditional == word) continue;
        claim.word = entry.traditional;
        if (folding.fold(claim.word) != word && !is_headword(claim.word)) claim.simplified = word;
        intake.add(claim);
      }
    }
  }
}

}  // namespace langdu::lexicon
