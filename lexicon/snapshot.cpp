#include "lexicon/snapshot.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/text/utf8.h"
#include "lexicon/settle.h"

namespace langdu::lexicon {
namespace {

constexpr std::size_t kWordsBetweenReports = 4096;

constexpr std::string_view kEnglishRows =
    "SELECT word, phones FROM english JOIN sources ON source = name {} "
    "ORDER BY word, weight DESC, variant";

std::vector<EnglishWord> english_words(Statement& rows) {
  std::vector<EnglishWord> words;
  while (rows.step()) words.push_back({std::string(rows.text(0)), std::string(rows.text(1))});
  return words;
}

// 0 is for a hanzi without one.
std::uint8_t radical_numbered(std::int64_t number) {
  if (number >= 0 && number <= kRadicalCount) return static_cast<std::uint8_t>(number);
  throw Error(Fault::kInput, fmt::format("there is no radical {}", number));
}

// The value that the weightiest source gives to a field, if any does.
template <class Field>
Field stated(const std::vector<Claim>& claims, Field Claim::*field, const Sources& sources) {
  Field value{};
  double weight = 0;
  for (const Claim& claim : claims) {
    if (claim.*field == Field{} || sources[claim.source].weight <= weight) continue;
    value = claim.*field;
    weight = sources[claim.source].weight;
  }
  return value;
}

}  // namespace

Snapshot::Snapshot(const Database& database, std::vector<std::string> ignored)
    : database_(database),
      ignored_(std::move(ignored)),
      sources_(database),
      rows_of_word_(database, sources_, ClaimRows::Scope::kOneWord),
      form_of_hanzi_(database, "SELECT simplified, script, radical FROM hanzi WHERE hanzi = ?") {}

Snapshot::Form Snapshot::form_of(char32_t code) {
  const auto [place, is_new] = forms_.try_emplace(code, Form{code});
  Form& form = place->second;
  if (!is_new || !form_of_hanzi_.with(to_utf8(code)).step()) return form;
  try {
    const std::u32string simplified = to_utf32(form_of_hanzi_.text(0));
    form = {simplified.empty() ? code : simplified[0], parse_script(form_of_hanzi_.text(1)),
            radical_numbered(form_of_hanzi_.integer(2))};
  } catch (const Error& error) {
    database_.throw_damaged(fmt::format("in the row for {}: {}", to_utf8(code), error.what()));
  }
  return form;
}

void Snapshot::drop_ignored(std::vector<Claim>& claims) const {
  std::erase_if(claims, [&](const Claim& claim) {
    return std::find(ignored_.begin(), ignored_.end(), claim.source) != ignored_.end();
  });
}

std::vector<Claim> Snapshot::claims_about(std::u32string_view word) {
  std::vector<Claim> claims;
  rows_of_word_.seek(to_utf8(word));
  rows_of_word_.next(claims);
  drop_ignored(claims);
  return claims;
}

void Snapshot::for_each_word(const std::function<void(std::vector<Claim>&)>& visit) const {
  ClaimRows rows(database_, sources_, ClaimRows::Scope::kAllWords);
  for (std::vector<Claim> claims; rows.next(claims);) {
    drop_ignored(claims);
    if (!claims.empty()) visit(claims);
  }
}

std::optional<Entry> Snapshot::entry_of(std::u32string_view word, std::vector<Claim>& claims) {
  std::u32string simplified;
  Script script = Script::kBoth;
  for (const char32_t code : word) {
    const Form form = form_of(code);
    simplified += form.simplified;
    script = std::max(script, form.script);
  }
  if (auto given = stated(claims, &Claim::simplified, sources_); !given.empty()) simplified = given;
  if (simplified != word) script = Script::kTraditional;
  script = stated(claims, &Claim::script, sources_).value_or(script);
  if (simplified != word) inherit(claims, claims_about(simplified));

  std::optional<Entry> entry = settle(claims, sources_);
  if (entry) {
    entry->text = word;
    entry->simplified = std::move(simplified);
    entry->script = script;
  }
  return entry;
}

std::optional<Entry> Snapshot::find(std::u32string_view word) {
  std::vector<Claim> claims = claims_about(word);
  return entry_of(word, claims);
}

Hanzi Snapshot::hanzi_of(const Entry& entry) {
  const Form form = form_of(entry.text[0]);
  return {entry.text[0], form.simplified, form.radical, entry.readings};
}

std::optional<Hanzi> Snapshot::find_hanzi(char32_t code) {
  const std::optional<Entry> entry = find({&code, 1});
  if (!entry || entry->readings.empty()) return std::nullopt;
  return hanzi_of(*entry);
}

std::vector<EnglishWord> Snapshot::find_english(std::string_view word) const {
  Statement rows(database_, fmt::format(kEnglishRows, "WHERE word = lower(?)"));
  return english_words(rows.with(word));
}

Contents Snapshot::contents(const Progress& progress) {
  Statement count(database_,
                  "SELECT (SELECT count(*) FROM words) + (SELECT count(*) FROM readings) + "
                  "(SELECT count(*) FROM removals)");
  const auto total = static_cast<std::size_t>(count.step() ? count.integer(0) : 0);
  Contents contents;
  std::size_t done = 0;
  std::size_t words = 0;
  for_each_word([&](std::vector<Claim>& claims) {
    done += claims.size();
    if (words++ % kWordsBetweenReports == 0) progress.report("reading the lexicon", done, total);
    const std::u32string word = claims.front().word;
    std::optional<Entry> entry = entry_of(word, claims);
    if (!entry) return;
    if (word.size() == 1 && !entry->readings.empty()) contents.hanzi.push_back(hanzi_of(*entry));
    if (word.size() > 1 || entry->standing > Standing::kPhrase) {
      contents.entries.push_back(std::move(*entry));
    }
  });
  progress.report("reading the lexicon", total, total);

  Statement english(database_, fmt::format(kEnglishRows, ""));
  contents.english = english_words(english);
  const auto same_word = [](const EnglishWord& a, const EnglishWord& b) {
    return a.text == b.text;
  };
  contents.english.erase(std::unique(contents.english.begin(), contents.english.end(), same_word),
                         contents.english.end());
  return contents;
}

}  // namespace langdu::lexicon
