#include "models/names/training.h"

#include <fmt/core.h>

#include <array>

#include "core/text/utf8.h"
#include "models/names/names.h"

namespace langdu {

std::string count_names(const NameLists& lists, const HanziTable& hanzi) {
  constexpr double kLeastPairCount = 2;
  // By position and text; modern, then historical.
  std::map<std::pair<std::string_view, std::string>, std::array<double, 2>> counts;
  const auto add = [&](std::string_view position, KeyView key, std::size_t list, double count) {
    counts[{position, hanzi.text_of(key)}].at(list) += count;
  };
  for (const auto& [family, count] : lists.families) add("family", family, 0, count);
  for (const std::size_t list : {0, 1}) {
    for (const Key& name : list == 0 ? lists.modern : lists.historical) {
      const std::size_t cut = name.size() > 2 && lists.families.contains(name.substr(0, 2)) ? 2 : 1;
      const Key given = name.substr(cut);
      if (given.empty() || given.size() > 2 || !lists.families.contains(name.substr(0, cut)))
        continue;
      if (list == 1) add("family", name.substr(0, cut), list, 1);
      add(given.size() == 1 ? "single" : "first", given.substr(0, 1), list, 1);
      if (given.size() == 1) continue;
      add("second", given.substr(1), list, 1);
      add("pair", given, list, 1);
    }
  }
  std::string text =
      "# Trained. A position in a name, hanzi, and their modern and historical counts.\n";
  for (const auto& [item, count] : counts) {
    if (item.first == "pair" && count[0] < kLeastPairCount) continue;
    text += fmt::format("{}\t{}\t{}\t{}\n", item.first, item.second, count[0], count[1]);
  }
  return text;
}

std::string unseen_hanzi_table(const Image& image, std::string_view counts) {
  const HanziTable hanzi(image);
  const Names names(image);
  std::string table;
  for (const char32_t radical : std::u32string_view(U"玉金艸疒歹鼠")) {
    for (HanziId id = 1; id < hanzi.end(); ++id) {
      const Cost cost = names.positions(id).second;
      if (hanzi.radical(id) != hanzi.radical(hanzi.find(radical).own) || cost == kImpossible ||
          counts.find(fmt::format("second\t{}\t", to_utf8(hanzi.code(id)))) != counts.npos) {
        continue;
      }
      table += fmt::format("{}\t{:.2f}\n", to_utf8(radical), cost / kCostsPerNat);
      break;
    }
  }
  return table;
}

}  // namespace langdu
