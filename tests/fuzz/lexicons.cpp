#include <algorithm>

#include "core/text/fields.h"
#include "lexicon/editor.h"
#include "lexicon/import/cedict.h"
#include "lexicon/import/cmudict.h"
#include "lexicon/import/json_sources.h"
#include "lexicon/import/unihan.h"
#include "lexicon/snapshot.h"
#include "lexicon/store.h"
#include "models/user/user_entries.h"
#include "tests/fuzz/harness.h"
#include "tests/fuzz/targets.h"

namespace langdu::fuzz {
namespace {

using lexicon::Database;

bool are_legal(const std::vector<Pinyin>& syllables) {
  return std::ranges::all_of(syllables,
                             [](Pinyin one) { return Pinyin::parse(one.text()) == one; });
}

// What the compiler relies on.
void check_contents(const lexicon::Contents& contents) {
  const auto check_readings = [](const std::vector<lexicon::Reading>& readings, std::size_t hanzi) {
    for (const lexicon::Reading& reading : readings) {
      expect(reading.syllables.size() == hanzi && are_legal(reading.syllables),
             "a reading has a legal syllable for each hanzi");
      expect(reading.evidence >= 0 && reading.evidence <= 1.001, "evidence is a share");
    }
  };
  for (const lexicon::Entry& entry : contents.entries) {
    expect(lexicon::is_all_hanzi(entry.text) && entry.simplified.size() == entry.text.size(),
           "an entry is of hanzi, and as long in both scripts");
    check_readings(entry.readings, entry.text.size());
  }
  for (const lexicon::Hanzi& hanzi : contents.hanzi) {
    expect(!hanzi.readings.empty() && hanzi.radical <= lexicon::kRadicalCount,
           "a hanzi has a reading and a radical");
    check_readings(hanzi.readings, 1);
  }
  expect(std::ranges::adjacent_find(contents.entries, std::ranges::greater_equal(),
                                    &lexicon::Entry::text) == contents.entries.end(),
         "entries ascend");
  expect(std::ranges::adjacent_find(contents.hanzi, std::ranges::greater_equal(),
                                    &lexicon::Hanzi::code) == contents.hanzi.end(),
         "hanzi ascend");
}

void check_user_entries(const std::string& path) {
  std::vector<UserEntry> entries;
  accepts([&] { entries = read_user_entries(path, lexicon::Region::kTaiwan, ""); });
  for (const UserEntry& entry : entries) {
    const std::vector<Pinyin>& syllables = entry.pronunciation.syllables;
    expect(are_legal(syllables) && is_utf8(entry.pronunciation.alias), "a reading is legal");
    expect(syllables.empty() || !lexicon::is_all_hanzi(entry.text) ||
               syllables.size() == entry.text.size(),
           "a word of hanzi has a syllable for each");
  }
}

// Whatever a lexicon has taken in, it must give back.
void check_import(const std::function<void(Database&, lexicon::Intake&)>& import) {
  Database database(std::string(kFileName), Database::Access::kCreate);
  lexicon::ImportReport report;
  lexicon::Intake intake(database, report);
  if (!succeeds([&] { import(database, intake); })) return;
  check_contents(lexicon::Snapshot(database).contents());
}

void check_word_list(const TextFile& file) {
  std::vector<lexicon::ListedClaim> claims;
  if (!accepts([&] { claims = lexicon::parse_word_list(file); }) || claims.empty()) return;
  for (const lexicon::ListedClaim& listed : claims) {
    if (listed.claim.source != lexicon::kUserSource) continue;
    const std::string row = lexicon::claim_text(listed.claim);
    const auto again = lexicon::parse_word_list({file.name, lexicon::word_list_header() + row});
    expect(again.size() == 1 && lexicon::claim_text(again[0].claim) == row,
           "a claim reads back as it was written");
  }
  check_import([&](Database& database, lexicon::Intake&) {
    lexicon::Editor(database).apply(claims, file.name);
  });
}

void check_unihan(std::string_view text) {
  for (const char* const part : {"Readings", "IRGSources", "Variants"}) {
    scratch_folder().write(std::string("Unihan_") + part + ".txt", text);
  }
  check_import([](Database&, lexicon::Intake& intake) {
    for (const auto& radical : lexicon::import_unihan(scratch_folder().path(), intake).radicals) {
      expect(radical.second >= 1 && radical.second <= lexicon::kRadicalCount,
             "a radical is one of Kangxi's");
    }
  });
}

}  // namespace

void fuzz_lexicon(std::string_view bytes) {
  check_user_entries(scratch_folder().write(kFileName, bytes));
  check_word_list(file_of(bytes));
}

void fuzz_database(std::string_view bytes) {
  const std::string path = scratch_folder().write(kFileName, bytes);
  check_user_entries(path);
  accepts([&] { check_contents(lexicon::read_contents(path)); });
}

void fuzz_sources(std::string_view bytes) {
  const TextFile file = file_of(bytes);
  accepts([&] { lexicon::parse_json_dictionary(file); });
  lexicon::WordCounts counts;
  accepts([&] { counts = lexicon::parse_word_counts(file); });
  if (file.text.find("U+") != std::string::npos) return check_unihan(file.text);
  lexicon::Cedict cedict;
  accepts([&] { cedict = lexicon::parse_cedict(file); });
  check_import([&](Database& database, lexicon::Intake& intake) {
    if (cedict.entries.empty()) return lexicon::import_cmudict(file, database);
    const lexicon::Folding folding(lexicon::variants_in(cedict), {});
    lexicon::import_cedict(cedict, counts, folding, intake);
  });
}

}  // namespace langdu::fuzz
