#include "lexicon/word_list.h"

#include <algorithm>
#include <map>
#include <tuple>

#include "core/text/table.h"

namespace langdu::lexicon {

TableLayout word_list_layout() {
  TableLayout layout;
  for (const std::string_view name : kClaimColumns) layout.columns.push_back({{name}, false});
  const auto also = [&](std::size_t column, std::initializer_list<std::string_view> names) {
    layout.columns[column].names.insert(layout.columns[column].names.end(), names);
  };
  also(0, {"text", "词", "词语", "詞", "詞語"});
  also(1, {"pinyin", "拼音", "读音", "讀音"});
  also(2, {"pos", "词性", "詞性"});
  also(3, {"frequency", "freq", "词频", "詞頻"});
  layout.columns[0].required = true;
  return layout;
}

namespace {

Claim claim_in(const Row& row, std::string_view source) {
  ClaimFields fields;
  std::copy_n(row.fields.begin(), std::min(row.fields.size(), fields.size()), fields.begin());
  if (fields.back().empty()) fields.back() = source;
  try {
    return parse_claim(fields);
  } catch (const Error& error) {
    throw Error(row.place, error.what());
  }
}

}  // namespace

std::vector<ListedClaim> parse_word_list(TextFile file, std::string_view source) {
  const Table table(std::move(file), word_list_layout());
  constexpr std::size_t kWeightColumn = 6;
  static_assert(kClaimColumns[kWeightColumn] == "weight");
  std::map<std::tuple<std::u32string, std::string, Region>, int> readings_so_far;
  std::vector<ListedClaim> listed;
  for (const Row& row : table.rows()) {
    Claim claim = claim_in(row, source);
    if (!claim.reading.empty() && claim.kind != Kind::kRemoved) {
      const int rank = ++readings_so_far[{claim.word, claim.source, claim.region}];
      if (row.fields[kWeightColumn].empty()) claim.weight = 1.0 / rank;
    }
    listed.push_back({std::move(claim), row.place.line});
  }
  return listed;
}

std::string word_list_header() {
  std::string header;
  for (const std::string_view name : kClaimColumns) header.append(name).push_back('\t');
  header.back() = '\n';
  return header;
}

std::string word_list_rows(std::vector<Claim> claims) {
  const auto order = [](const Claim& claim) {
    return std::make_tuple(std::string_view(claim.source), claim.kind == Kind::kRemoved,
                           !claim.reading.empty(), claim.region, -claim.weight);
  };
  std::stable_sort(claims.begin(), claims.end(),
                   [&](const Claim& a, const Claim& b) { return order(a) < order(b); });
  std::string rows;
  for (auto claim = claims.begin(); claim != claims.end(); ++claim) {
    const auto next = claim + 1;
    if (claim->reading.empty() && claim->kind != Kind::kRemoved && next != claims.end() &&
        next->source == claim->source && next->kind != Kind::kRemoved) {
      std::tie(next->tag, next->count, next->script, next->simplified) =
          std::tie(claim->tag, claim->count, claim->script, claim->simplified);
    } else {
      rows += claim_text(*claim) + '\n';
    }
  }
  return rows;
}

}  // namespace langdu::lexicon
