#include "models/readings/weights.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

#include "core/text/fields.h"
#include "models/stage/fields.h"

namespace langdu::readings {
namespace {

constexpr std::string_view kWeightsVersion = "1";
constexpr std::string_view kEveryHanzi = "*";
constexpr std::string_view kNoSigns = "-";

std::string signs_text(const Feature& feature, const HanziTable& hanzi) {
  if (feature.first == Sign::kNothing) return std::string(kNoSigns);
  const std::string first = text_of(feature.first, hanzi);
  return feature.second == Sign::kNothing ? first : first + "+" + text_of(feature.second, hanzi);
}

ShortCost short_cost_at(std::string_view text, const Place& place) {
  const std::int64_t cost = parse_integer(text, place);
  if (cost < -kImpossible || cost > kImpossible) throw Error(place, "the cost is too great");
  return static_cast<ShortCost>(cost);
}

void parse_vote_row(const Row& row, Weights& weights) {
  for (std::size_t kind = 0; kind < Testimony::kKinds; ++kind) {
    if (Testimony::name_of(kind) != row.fields[2]) continue;
    weights.votes[kind] = short_cost_at(row.fields[3], row.place);
    return;
  }
  throw Error(row.place, fmt::format("there is no kind of vote named {}", row.fields[2]));
}

void parse_feature_row(const Row& row, const HanziTable& hanzi, Weights& weights) {
  const Sign subject = parse_sign(row.fields[0], hanzi, row.place);
  const Pinyin reading = reading_at(row.fields[1], 1, row.place).front();
  const auto* const look = std::ranges::find(kLookNames, row.fields[2]);
  if (look == kLookNames.end()) {
    throw Error(row.place, fmt::format("there is no feature named {}", row.fields[2]));
  }
  for (const std::string_view item : split_at_spaces(row.fields[3])) {
    const std::size_t equals = item.find('=');
    if (equals == std::string_view::npos) throw Error(row.place, "expected VALUE=COST");
    Feature feature{static_cast<HanziId>(subject), static_cast<Look>(look - kLookNames.begin())};
    const auto signs = split(item.substr(0, equals), '+');
    if (signs[0] != kNoSigns) feature.first = parse_sign(signs[0], hanzi, row.place);
    if (signs.size() > 1) feature.second = parse_sign(signs[1], hanzi, row.place);
    const ShortCost cost = short_cost_at(item.substr(equals + 1), row.place);
    if (is_hanzi(subject) && feature.first != Sign::kUnseen && feature.second != Sign::kUnseen) {
      weights.specific.push_back({feature, reading, cost});
    }
  }
}

}  // namespace

std::string weights_text(const Weights& weights, const HanziTable& hanzi) {
  std::string text = fmt::format("version\t{}\n", kWeightsVersion);
  for (std::size_t kind = 0; kind < Testimony::kKinds; ++kind) {
    if (weights.votes[kind] == 0) continue;
    text += fmt::format("{0}\t{0}\t{1}\t{2}\n", kEveryHanzi, Testimony::name_of(kind),
                        weights.votes[kind]);
  }
  std::map<std::string, std::map<std::string, ShortCost>> rows;
  for (const auto& [feature, reading, cost] : weights.specific) {
    const std::string start =
        fmt::format("{}\t{}\t{}", text_of(sign_of(feature.hanzi), hanzi), reading.text(),
                    kLookNames[static_cast<std::size_t>(feature.look)]);
    rows[start][signs_text(feature, hanzi)] = cost;
  }
  for (const auto& [start, items] : rows) {
    text += start;
    char separator = '\t';
    for (const auto& [signs, cost] : items) {
      text += fmt::format("{}{}={}", std::exchange(separator, ' '), signs, cost);
    }
    text += '\n';
  }
  return text;
}

Weights parse_weights(const TextFile& file, const HanziTable& hanzi) {
  Weights weights;
  const std::vector<Row> rows = rows_of(file, 2);
  if (rows.empty() || rows[0].fields[0] != "version" || rows[0].fields[1] != kWeightsVersion) {
    throw Error(Place{file.name, 1},
                fmt::format("expected weights of version {}", kWeightsVersion));
  }
  for (const Row& row : std::span(rows).subspan(1)) {
    if (row.fields.size() != 4)
      throw Error(row.place, "expected hanzi, reading, feature and costs");
    if (row.fields[0] == kEveryHanzi) {
      parse_vote_row(row, weights);
    } else {
      parse_feature_row(row, hanzi, weights);
    }
  }
  return weights;
}

}  // namespace langdu::readings
