#include "lexicon/import/unihan.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <functional>

#include "core/text/characters.h"
#include "core/text/fields.h"
#include "lexicon/import/source_file.h"

namespace langdu::lexicon {
namespace {

// A reading's weight is the sum of these over the fields that give it.
constexpr double kCustomaryWeight = 0.6;  // kMandarin
constexpr double kStandardWeight = 0.04;  // kTGHZ2013
constexpr double kAttestedWeight = 0.01;  // kXHC1983
// kHanyuPinlu adds the reading's share of the hanzi's occurrences. Most neutral ones are within
// words (头 in 石头), so they count for little towards the reading of the hanzi on its own.
constexpr double kNeutralDiscount = 0.1;

struct Property {
  char32_t hanzi = 0;
  std::string_view name;
  std::vector<std::string_view> values;
  Place place;
};

char32_t code_in(std::string_view text, const Place& place) {
  std::uint32_t code = 0;
  if (text.starts_with("U+")) std::from_chars(text.data() + 2, text.data() + text.size(), code, 16);
  if (!is_ideograph(code)) throw Error(place, "expected a hanzi's code point, such as U+4E00");
  return code;
}

void for_each_property(const std::string& folder, const std::string& part,
                       std::initializer_list<std::string_view> wanted,
                       const std::function<void(const Property&)>& visit) {
  const std::string name = "Unihan_" + part + ".txt";
  const TextFile file = read_source(file_in(folder, {name, name + ".bz2"}));
  for (const Line& line : lines_of(file)) {
    if (line.text.empty() || line.text.starts_with('#')) continue;
    const auto fields = split(line.text, '\t');
    if (fields.size() != 3 || trim(fields[2]).empty()) {
      throw Error(line.place, "expected a code point, a property and its value");
    }
    if (std::find(wanted.begin(), wanted.end(), fields[1]) == wanted.end()) continue;
    visit({code_in(fields[0], line.place), fields[1], split_at_spaces(fields[2]), line.place});
  }
}

class ReadingTally {
 public:
  explicit ReadingTally(Intake& intake) : intake_(intake) {}

  void count(const Property& property) {
    if (property.name == "kMandarin") {
      add(property, property.values[0], kCustomaryWeight);
      if (property.values.size() > 1) add(property, property.values[1], 0);
    } else if (property.name == "kHanyuPinlu") {
      count_frequencies(property);
    } else {
      const double weight = property.name == "kTGHZ2013" ? kStandardWeight : kAttestedWeight;
      for (const std::string_view value : property.values) {
        add(property, value.substr(value.find(':') + 1), weight);
      }
    }
  }

  void submit(Unihan& unihan) {
    for (const auto& [key, weight] : weights_) {
      // kMandarin's second value is Taiwan's choice, which is news only if the mainland lacks it.
      const bool taiwan = weight == 0;
      intake_.add({.word = {key.first},
                   .reading = {key.second},
                   .region = taiwan ? Region::kTaiwan : Region::kMainland,
                   .weight = taiwan ? kCustomaryWeight : std::ceil(weight * 1000) / 1000,
                   .source = "unihan"});
      unihan.readable.insert(key.first);
    }
  }

 private:
  // Values such as "de(7394) dì(4976)".
  void count_frequencies(const Property& property) {
    const auto frequency = [&](std::string_view value) {
      const std::size_t digits = value.find('(') + 1;
      const std::int64_t count =
          parse_integer(value.substr(digits, value.size() - digits - 1), property.place);
      if (count < 0) throw Error(property.place, "a frequency cannot be negative");
      return static_cast<double>(count);
    };
    double total = 1;
    for (const std::string_view value : property.values) total += frequency(value);
    for (const std::string_view value : property.values) {
      const std::string_view written = value.substr(0, value.find('('));
      const bool neutral = Pinyin::parse(written).value_or(Pinyin()).tone() == kNeutralTone;
      add(property, written, frequency(value) / total * (neutral ? kNeutralDiscount : 1));
    }
  }

  void add(const Property& property, std::string_view written, double weight) {
    if (const auto reading =
            intake_.checked_reading({&property.hanzi, 1}, written, property.place)) {
      weights_[{property.hanzi, reading->front()}] += weight;
    }
  }

  Intake& intake_;
  std::map<std::pair<char32_t, Pinyin>, double> weights_;
};

}  // namespace

Unihan import_unihan(const std::string& folder, Intake& intake) {
  Unihan unihan;
  ReadingTally tally(intake);
  for_each_property(folder, "Readings", {"kMandarin", "kHanyuPinlu", "kTGHZ2013", "kXHC1983"},
                    [&](const Property& property) {
                      tally.count(property);
                      if (property.name == "kTGHZ2013") unihan.standard.insert(property.hanzi);
                    });
  tally.submit(unihan);

  const auto note_form = [&](const Property& property) {
    const std::string_view value = property.values[0];
    if (property.name == "kRSUnicode") {
      const auto radical =
          parse_integer(value.substr(0, value.find_first_of("'.")), property.place);
      if (radical < 1 || radical > kRadicalCount) throw Error(property.place, "no such radical");
      unihan.radicals[property.hanzi] = static_cast<std::uint8_t>(radical);
    } else if (property.name == "kTraditionalVariant") {
      const auto is_itself = [&](std::string_view any) {
        return code_in(any, property.place) == property.hanzi;
      };
      if (std::none_of(property.values.begin(), property.values.end(), is_itself)) {
        unihan.simplified_only.insert(property.hanzi);
      }
    } else {
      unihan.variants.push_back({property.hanzi, code_in(value, property.place)});
    }
  };
  for_each_property(folder, "IRGSources", {"kRSUnicode", "kCompatibilityVariant"}, note_form);
  for_each_property(folder, "Variants", {"kSimplifiedVariant", "kTraditionalVariant"}, note_form);
  return unihan;
}

}  // namespace langdu::lexicon
