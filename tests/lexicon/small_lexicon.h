#pragma once

#include <string>

#include "lexicon/import/import.h"
#include "lexicon/snapshot.h"
#include "tests/support/shell.h"
#include "tests/support/temporary_folder.h"

namespace langdu::test {

inline lexicon::SourcePaths small_sources() {
  const std::string folder = source_path("tests/lexicon/sources");
  return {.cedict = folder + "/cedict_ts.u8",
          .jieba = folder + "/dict.txt",
          .pinyin_pro = folder,
          .unihan = folder,
          .opencc = "",
          .cmudict = folder + "/cmudict.dict",
          .corrections = false};
}

/// A lexicon imported from tests/lexicon/sources/.
struct SmallLexicon {
  explicit SmallLexicon(const lexicon::SourcePaths& sources = small_sources())
      : report(lexicon::import_sources(sources, path)) {}

  /// An entry without text if there is none.
  lexicon::Entry entry(std::u32string_view word) const {
    const lexicon::Database database(path, lexicon::Database::Access::kRead);
    return lexicon::Snapshot(database).find(word).value_or(lexicon::Entry{});
  }

  /// Such as "fa4, tw fa3".
  std::string readings(std::u32string_view word) const {
    std::string text;
    for (const lexicon::Reading& reading : entry(word).readings) {
      text += text.empty() ? "" : ", ";
      text += reading.region == lexicon::Region::kTaiwan ? "tw " : "";
      text += reading_text(reading.syllables);
    }
    return text;
  }

  /// Changes the file as another program would.
  void run_sql(const std::string& sql) const {
    lexicon::Database database(path, lexicon::Database::Access::kEdit);
    database.execute(sql);
    database.commit();
  }

  TemporaryFolder folder;
  std::string path = folder / "small.sqlite";
  lexicon::ImportReport report;
};

}  // namespace langdu::test
