#include "lexicon/import/import.h"

#include <fmt/core.h>
#include <sys/stat.h>

#include "core/image/atomic_file.h"
#include "core/text/utf8.h"
#include "lexicon/folder_lock.h"
#include "lexicon/import/cedict.h"
#include "lexicon/import/cmudict.h"
#include "lexicon/import/json_sources.h"
#include "lexicon/import/source_file.h"
#include "lexicon/import/spellings.h"
#include "lexicon/import/unihan.h"

namespace langdu::lexicon {
namespace {

using Words = std::set<std::u32string>;

Folding folding_of(const SourcePaths& paths, const Unihan& unihan, const Cedict& cedict) {
  std::vector<Variant> variants;
  if (!paths.opencc.empty()) variants = opencc_variants(paths.opencc);
  variants.insert(variants.end(), unihan.variants.begin(), unihan.variants.end());
  for (const Variant& variant : variants_in(cedict)) variants.push_back(variant);
  return {variants, unihan.standard};
}

void import_hanzi(const Unihan& unihan, const Folding& folding, Database& database,
                  Intake& intake) {
  std::map<char32_t, Script> scripts;
  for (const char32_t hanzi : unihan.readable) scripts[hanzi] = Script::kBoth;
  for (const char32_t hanzi : unihan.simplified_only) scripts[hanzi] = Script::kSimplified;
  for (const auto& [hanzi, simplified] : folding.folds()) {
    scripts[hanzi] = Script::kTraditional;
    // A row of its own lets a variant that no source reads take the readings of its plain form.
    if (!unihan.readable.contains(hanzi) && unihan.readable.contains(simplified)) {
      intake.add({.word = {hanzi}, .source = "unihan"});
    }
  }
  Statement insert(database,
                   "INSERT INTO hanzi (hanzi, source, radical, script, simplified) "
                   "VALUES (?1, 'unihan', nullif(?2, 0), ?3, nullif(?4, ?1))");
  for (const auto& [hanzi, script] : scripts) {
    const auto found = unihan.radicals.find(hanzi);
    const std::int64_t radical = found == unihan.radicals.end() ? 0 : found->second;
    insert.with(to_utf8(hanzi), radical, name_of(script), to_utf8(folding.fold(hanzi))).step();
  }
}

void import_counts(const WordCounts& counts, Intake& intake, Words& words) {
  for (const auto& [word, counted] : counts) {
    const auto tag = counted.tag == Tag::x ? std::nullopt : std::optional(counted.tag);
    intake.add({.word = word, .tag = tag, .count = counted.count, .source = "jieba"});
    words.insert(words.end(), word);
  }
}

void import_pinyin_pro(const std::string& folder, Intake& intake, Words& words) {
  const auto path_of = [&](const std::string& name) {
    return file_in(folder, {name, "json/" + name, "package/json/" + name});
  };
  const auto core = parse_json_dictionary(read_source(path_of("modern.json")));
  const std::string path = path_of("complete.json");
  for (const auto& [text, written] : parse_json_dictionary(read_source(path))) {
    const std::u32string word = to_utf32(text);
    if (!is_all_hanzi(word)) continue;
    if (auto reading = intake.checked_reading(word, written, {path})) {
      intake.add({.word = word,
                  .reading = std::move(*reading),
                  .source = core.contains(text) ? "pinyin-pro-core" : "pinyin-pro"});
      words.insert(word);
    }
  }
}

void import_corrections(Intake& intake, Words& words) {
  for (const auto& [file, source] :
       {std::pair{"votes.tsv", "aishell3"}, std::pair{"readings.tsv", "langdu-readings"},
        std::pair{"words.tsv", "langdu-words"}}) {
    for (const ListedClaim& listed : parse_word_list(correction_file(file), source)) {
      intake.add(listed.claim);
      if (listed.claim.kind != Kind::kRemoved) words.insert(listed.claim.word);
    }
  }
}

void fill(Database& database, const SourcePaths& paths, ImportReport& report,
          const Progress& progress) {
  constexpr std::size_t kSteps = 7;
  std::size_t steps = 0;
  const auto begin = [&](std::string_view source, const std::string& path) {
    progress.report(fmt::format("importing {}", source), steps++, kSteps);
    return !path.empty();
  };
  Intake intake(database, report);
  Words words;
  Unihan unihan;
  if (begin("Unihan", paths.unihan)) unihan = import_unihan(paths.unihan, intake);
  WordCounts counts;
  if (begin("jieba", paths.jieba)) counts = parse_word_counts(read_source(paths.jieba));
  import_counts(counts, intake, words);
  Cedict cedict;
  if (begin("CC-CEDICT", paths.cedict)) cedict = parse_cedict(read_source(paths.cedict));
  const Folding folding = folding_of(paths, unihan, cedict);
  import_hanzi(unihan, folding, database, intake);
  import_cedict(cedict, counts, folding, intake);
  if (begin("pinyin-pro", paths.pinyin_pro)) import_pinyin_pro(paths.pinyin_pro, intake, words);
  if (paths.corrections) import_corrections(intake, words);
  if (begin("OpenCC", paths.opencc)) {
    Words headwords;
    for (const CedictEntry& entry : cedict.entries) {
      headwords.insert(headwords.end(), entry.simplified);
    }
    words.insert(headwords.begin(), headwords.end());
    import_spellings(paths.opencc, words, headwords, folding, intake);
  }
  if (begin("CMUdict", paths.cmudict)) import_cmudict(read_source(paths.cmudict), database);
  progress.report("writing the lexicon", steps, kSteps);
}

// Copies the sources that stand as "edited", and their rows. Returns the number of those rows.
std::size_t keep_edits(const Database& from, Database& to) {
  const auto copy = [&](std::string_view table, std::string_view source_column) {
    Statement rows(from, fmt::format("SELECT * FROM {} WHERE {} IN "
                                     "(SELECT name FROM sources WHERE standing = 'edited')",
                                     table, source_column));
    std::string parameters = "?";
    for (int column = 1; column < rows.columns(); ++column) parameters += ", ?";
    Statement insert(to, fmt::format("INSERT OR REPLACE INTO {} VALUES ({})", table, parameters));
    std::size_t count = 0;
    for (; rows.step(); ++count) insert.with_row(rows).step();
    return count;
  };
  copy("sources", "name");
  return copy("words", "source") + copy("readings", "source") + copy("removals", "source") +
         copy("hanzi", "source") + copy("english", "source");
}

bool has_content(const std::string& path) {
  struct stat status {};
  return ::stat(path.c_str(), &status) == 0 && status.st_size > 0;
}

bool is_taken(const std::string& path) {
  struct stat status {};
  return ::lstat(path.c_str(), &status) == 0;
}

}  // namespace

ImportReport import_sources(const SourcePaths& paths, const std::string& path,
                            const Progress& progress) {
  AtomicFile file(path);
  const bool replaces = is_taken(path);
  // Its write lock, held until the rename, keeps an edit from being made and lost meanwhile.
  std::optional<Database> previous;
  if (has_content(path)) previous.emplace(path, Database::Access::kEdit);
  ImportReport report;
  Database database(path, Database::Access::kCreate);
  fill(database, paths, report, progress);
  if (previous) report.edits_kept = keep_edits(*previous, database);
  file.append(database.commit_to_bytes());
  if (replaces) {
    const FolderLock lock(path, FolderLock::Purpose::kReplacing);
    file.commit();
  } else if (!file.commit_if_absent()) {
    // Another program has made the lexicon meanwhile, and may have edited it.
    previous.reset();
    return import_sources(paths, path, progress);
  }
  return report;
}

}  // namespace langdu::lexicon
