#include "lexicon/claim_rows.h"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "core/error.h"

namespace langdu::lexicon {
namespace {

constexpr std::array<std::string_view, 3> kClaimQueries = {
    "SELECT word, source, tag, count, script, simplified FROM words",
    "SELECT word, source, reading, region, kind, nullif(weight, 1) AS weight FROM readings",
    "SELECT word, source, reading, 'removed' AS kind FROM removals",
};

}  // namespace

ClaimRows::ClaimRows(const Database& database, const Sources& sources, Scope scope)
    : database_(database), sources_(sources) {
  const std::string_view choice = scope == Scope::kOneWord ? "WHERE word = ?" : "ORDER BY word";
  for (const std::string_view query : kClaimQueries) {
    Cursor cursor{Statement(database, fmt::format("{} {}", query, choice)), {}};
    for (int column = 0; column < cursor.rows.columns(); ++column) {
      const auto* found =
          std::find(kClaimColumns.begin(), kClaimColumns.end(), cursor.rows.name(column));
      cursor.fields.push_back(static_cast<std::size_t>(found - kClaimColumns.begin()));
    }
    cursor.on_row = scope == Scope::kAllWords && cursor.rows.step();
    cursors_.push_back(std::move(cursor));
  }
}

void ClaimRows::seek(std::string_view word) {
  for (Cursor& cursor : cursors_) cursor.on_row = cursor.rows.with(word).step();
}

bool ClaimRows::next(std::vector<Claim>& claims) {
  claims.clear();
  std::optional<std::string> word;
  for (const Cursor& cursor : cursors_) {
    if (cursor.on_row && (!word || cursor.rows.text(0) < *word)) word = cursor.rows.text(0);
  }
  for (Cursor& cursor : cursors_) {
    for (; cursor.on_row && cursor.rows.text(0) == word; cursor.on_row = cursor.rows.step()) {
      claims.push_back(claim_at(cursor));
    }
    if (cursor.on_row && cursor.rows.text(0) < word)
      database_.throw_damaged("rows are out of order");
  }
  return word.has_value();
}

Claim ClaimRows::claim_at(const Cursor& cursor) const {
  ClaimFields fields;
  int column = 0;
  for (const std::size_t field : cursor.fields) fields.at(field) = cursor.rows.text(column++);
  try {
    fields.back() = sources_[fields.back()].name;
    return parse_claim(fields);
  } catch (const Error& error) {
    throw Error(Place{database_.path()}, fmt::format("in the row for {} from the source {}: {}",
                                                     fields.front(), fields.back(), error.what()));
  }
}

}  // namespace langdu::lexicon
