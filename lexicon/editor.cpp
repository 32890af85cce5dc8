#include "lexicon/editor.h"

#include <fmt/core.h>

#include "core/text/utf8.h"
#include "lexicon/snapshot.h"

namespace langdu::lexicon {

// In these statements a parameter that is NULL, or empty text, matches or keeps anything.
Editor::Editor(Database& database)
    : database_(database),
      sources_(database),
      insert_word_(database,
                   "INSERT INTO words (word, source, tag, count, script, simplified) "
                   "VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT (word, source) DO UPDATE SET "
                   "tag = coalesce(excluded.tag, tag), count = coalesce(excluded.count, count), "
                   "script = coalesce(excluded.script, script), "
                   "simplified = coalesce(excluded.simplified, simplified)"),
      insert_reading_(database,
                      "INSERT INTO readings (word, source, reading, region, kind, weight) "
                      "VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT (word, source, reading, region, kind) "
                      "DO UPDATE SET weight = max(weight, excluded.weight)"),
      insert_removal_(database,
                      "INSERT OR IGNORE INTO removals (word, source, reading) "
                      "VALUES (?, ?, coalesce(?, ''))"),
      delete_word_(database, "DELETE FROM words WHERE word = ? AND source = ?"),
      delete_readings_(database,
                       "DELETE FROM readings WHERE word = ? AND source = ? AND "
                       "reading = coalesce(?, reading) AND region = coalesce(?, region)"),
      delete_removals_(database,
                       "DELETE FROM removals WHERE word = ? AND source = ? AND "
                       "(reading = '' OR reading = ?)") {}

void Editor::insert(const Claim& claim) {
  const Source& source = sources_[claim.source];
  const std::string word = to_utf8(claim.word);
  const std::string reading = reading_text(claim.reading);
  if (claim.kind == Kind::kRemoved) {
    insert_removal_.with(word, source.name, reading).step();
    return;
  }
  if (!reading.empty()) {
    insert_reading_
        .with(word, source.name, reading, name_of(claim.region), name_of(claim.kind), claim.weight)
        .step();
  }
  const bool says_more = claim.tag || claim.count || claim.script || !claim.simplified.empty();
  if (reading.empty() || says_more || source.standing > Standing::kPhrase) {
    const std::string_view tag = claim.tag ? name_of(*claim.tag) : "";
    const std::string count = claim.count ? std::to_string(*claim.count) : "";
    const std::string_view script = claim.script ? name_of(*claim.script) : "";
    insert_word_.with(word, source.name, tag, count, script, to_utf8(claim.simplified)).step();
  }
}

void Editor::withdraw_opposite(const Claim& claim) {
  const std::string word = to_utf8(claim.word);
  const std::string reading = reading_text(claim.reading);
  constexpr std::string_view kAny;
  if (claim.kind == Kind::kRemoved) {
    delete_readings_.with(word, claim.source, reading, kAny).step();
    if (reading.empty()) delete_word_.with(word, claim.source).step();
  } else {
    delete_removals_.with(word, claim.source, reading).step();
    if (reading.empty()) return;
    delete_readings_.with(word, claim.source, kAny, name_of(claim.region)).step();
  }
}

void Editor::check_still_readable(const Claim& claim) {
  if (claim.kind != Kind::kRemoved || claim.reading.size() != 1) return;
  if (Snapshot(database_).find_hanzi(claim.word[0])) return;
  throw Error(Fault::kInput, fmt::format("{} is the last reading of {}: add another first",
                                         reading_text(claim.reading), to_utf8(claim.word)));
}

void Editor::apply(const std::vector<ListedClaim>& claims, std::string_view file) {
  for (const auto pass :
       {&Editor::withdraw_opposite, &Editor::insert, &Editor::check_still_readable}) {
    for (const ListedClaim& listed : claims) {
      try {
        (this->*pass)(listed.claim);
      } catch (const Error& error) {
        if (file.empty() || error.fault() != Fault::kInput) throw;
        throw Error(Place{file, listed.line}, error.what());
      }
    }
  }
}

}  // namespace langdu::lexicon
