#include "data-tools/lexicon/commands.h"

#include <fmt/core.h>
#include <unistd.h>

#include <memory>

#include "core/installation.h"
#include "core/text/utf8.h"
#include "data-tools/cli/output.h"
#include "data-tools/lexicon/lookup.h"
#include "data-tools/lexicon/votes.h"
#include "lexicon/editor.h"
#include "lexicon/import/import.h"

namespace langdu::cli {
namespace {

using lexicon::Claim;
using lexicon::Database;
using lexicon::Snapshot;

struct LexiconOptions {
  std::string lexicon;
  std::string output;
  std::vector<std::string> arguments;
  std::string word, tag, count, region, kind, source;
  lexicon::SourcePaths sources;
  bool no_corrections = false;
  bool settled = false;
  bool verbose = false;

  Database open(Database::Access access) const {
    return {lexicon.empty() ? default_lexicon_path() : lexicon, access};
  }

  Claim claim(std::string_view claimed_kind) const {
    std::string reading;
    for (const std::string& syllable : arguments)
      reading += (reading.empty() ? "" : " ") + syllable;
    return lexicon::parse_claim({word, reading, tag, count, region, claimed_kind});
  }
};

void build_lexicon(LexiconOptions options) {
  options.sources.corrections = !options.no_corrections;
  const auto report = lexicon::import_sources(options.sources, options.output, progress_bar());
  if (options.verbose) {
    for (const std::string& rejection : report.rejected) note(rejection);
  }
  note(fmt::format("{}: {} rows imported, {} edits kept, {} readings left out as not Mandarin{}",
                   options.output, report.claims, report.edits_kept, report.rejected.size(),
                   options.verbose || report.rejected.empty() ? "" : " (--verbose lists them)"));
}

// So that a small lexicon of one's own can be begun by adding to it.
void create_if_missing(const std::string& path) {
  if (path.empty() || ::access(path.c_str(), F_OK) == 0) return;
  lexicon::SourcePaths none;
  none.corrections = false;
  lexicon::import_sources(none, path);
  note(fmt::format("{}: a new, empty lexicon", path));
}

void run_import(LexiconOptions options) {
  const lexicon::SourcePaths& paths = options.sources;
  const bool builds =
      !(paths.cedict + paths.jieba + paths.pinyin_pro + paths.unihan + paths.opencc + paths.cmudict)
           .empty();
  if (!builds && options.arguments.empty()) {
    throw Error(Fault::kArgument, "name a word list to import, or a source such as --cedict");
  }
  if (!options.output.empty() && !options.lexicon.empty()) {
    throw Error(Fault::kArgument, "give either --output, for a new lexicon, or --lexicon");
  }
  if (builds && options.output.empty()) {
    throw Error(Fault::kArgument, "--output must say where to build the lexicon");
  }
  // Every list is checked before anything is written.
  std::vector<std::vector<lexicon::ListedClaim>> lists;
  for (const std::string& path : options.arguments) {
    lists.push_back(lexicon::parse_word_list(read_text_file(path)));
  }
  if (!options.output.empty()) options.lexicon = options.output;
  if (builds) build_lexicon(options);
  create_if_missing(options.lexicon);
  if (lists.empty()) return;
  Database database = options.open(Database::Access::kEdit);
  lexicon::Editor editor(database);
  std::size_t rows = 0;
  for (std::size_t index = 0; index < lists.size(); ++index) {
    editor.apply(lists[index], options.arguments[index]);
    rows += lists[index].size();
  }
  database.commit();
  note(fmt::format("{}: {} {} added", database.path(), rows, rows == 1 ? "row" : "rows"));
}

void run_lookup(const LexiconOptions& options) {
  const Database database = options.open(Database::Access::kRead);
  Snapshot snapshot(database);
  std::string missing;
  for (const std::string& word : options.arguments) {
    if (const auto description = describe_word(snapshot, word)) {
      print(*description);
    } else {
      missing += (missing.empty() ? "" : ", ") + word;
    }
  }
  if (!missing.empty()) throw Error(Fault::kInput, "not in the lexicon: " + missing);
}

void check_present(const Database& database, const Claim& removal) {
  const auto entry = Snapshot(database).find(removal.word);
  const std::string word = to_utf8(removal.word);
  if (!entry) throw Error(Fault::kInput, "not in the lexicon: " + word);
  for (const lexicon::Reading& reading : entry->readings) {
    if (reading.syllables == removal.reading) return;
  }
  if (removal.reading.empty()) return;
  throw Error(Fault::kInput,
              fmt::format("{} has no reading '{}'", word, reading_text(removal.reading)));
}

void run_edit(const LexiconOptions& options, const Claim& claim) {
  if (claim.kind != lexicon::Kind::kRemoved) create_if_missing(options.lexicon);
  Database database = options.open(Database::Access::kEdit);
  if (claim.kind == lexicon::Kind::kRemoved) check_present(database, claim);
  lexicon::Editor(database).apply({{claim}});
  Snapshot edited(database);
  const auto description = describe_word(edited, options.word);
  database.commit();
  print(description.value_or(options.word + "  removed\n"));
}

void run_export(const LexiconOptions& options) {
  const Database database = options.open(Database::Access::kRead);
  Snapshot snapshot(database);
  std::string list = lexicon::word_list_header();
  if (options.settled) {
    if (!options.source.empty()) throw Error(Fault::kArgument, "--settled takes no --source");
    for (const auto& entry : snapshot.contents(progress_bar()).entries) list += settled_rows(entry);
  } else {
    const auto* only = options.source.empty() ? nullptr : &snapshot.sources()[options.source];
    snapshot.for_each_word([&](std::vector<Claim>& claims) {
      std::erase_if(claims, [&](const Claim& any) { return only && any.source != only->name; });
      list += lexicon::word_list_rows(std::move(claims));
    });
  }
  write_output(options.output, list);
}

void run_vote(const LexiconOptions& options) {
  const auto transcripts = spoken_sentences(read_text_file(options.word));
  const Database database = options.open(Database::Access::kRead);
  // Without our corrections too, so that a new correction leaves the votes as they are.
  Snapshot dictionaries(database, {"aishell3", "langdu-readings", "langdu-words", "user"});
  write_output(options.output, count_votes(transcripts, dictionaries.contents(progress_bar())));
}

void declare_import(Command command, LexiconOptions& options) {
  lexicon::SourcePaths& paths = options.sources;
  command.option("lists", options.arguments, "Word lists to add: word, reading, tag, count")
      .named("FILE");
  command.option("-o,--output", options.output, "The lexicon to build").named("FILE");
  command.option("--cedict", paths.cedict, "CC-CEDICT: cedict_ts.u8 or all.js").named("FILE");
  command.option("--jieba", paths.jieba, "jieba's dict.txt").named("FILE");
  command.option("--pinyin-pro", paths.pinyin_pro, "The package @pinyin-pro/data").named("DIR");
  command.option("--unihan", paths.unihan, "Where Unihan_*.txt[.bz2] lie").named("DIR");
  command.option("--opencc", paths.opencc, "OpenCC's data").named("DIR");
  command.option("--cmudict", paths.cmudict, "CMUdict: cmudict.dict or index.js").named("FILE");
  command.flag("--no-corrections", options.no_corrections, "Build from the sources alone");
  command.flag("-v,--verbose", options.verbose, "List the readings that are left out");
  command.footer("Example: langdu lexicon import my-words.tsv");
}

void declare_word_and_reading(Command command, LexiconOptions& options) {
  command.option("word", options.word, "A word of hanzi").required();
  command.option("reading", options.arguments, "One syllable a hanzi: yin2 hang2, or yín háng");
}

}  // namespace

void add_lexicon_commands(Command root) {
  Command group = root.subcommand("lexicon", "Build, query and edit the SQLite lexicon");
  const auto shared = std::make_shared<LexiconOptions>();
  LexiconOptions& options = *shared;
  const auto declare = [&](const std::string& name, const std::string& summary,
                           void (*action)(const LexiconOptions&)) {
    Command command = group.subcommand(name, summary);
    command.option("-l,--lexicon", options.lexicon, "The lexicon, if not the built one")
        .named("FILE");
    command.on_run([shared, action] { action(*shared); });
    return command;
  };

  declare_import(declare("import", "Add word lists to a lexicon, or build one from its sources",
                         [](const LexiconOptions& given) { run_import(given); }),
                 options);

  declare("lookup", "Show words with their readings and sources", run_lookup)
      .option("words", options.arguments, "Chinese or English words")
      .required();

  Command add = declare("add", "Add a word, or set its reading, tag or count",
                        [](const auto& given) { run_edit(given, given.claim(given.kind)); });
  declare_word_and_reading(add, options);
  add.option("--tag", options.tag, "Its part of speech, such as n, v, nr or ns").named("TAG");
  add.option("--count", options.count, "Its occurrences in 60 million words").named("N");
  add.option("--region", options.region, "Where it is read so").one_of({"cn", "tw"});
  add.option("--kind", options.kind, "What is read so").one_of({"common", "proper", "family"});
  add.footer("Example: langdu lexicon add 朗读器 lang3 du2 qi4 --tag n");

  declare_word_and_reading(
      declare("remove", "Remove a word, or one of its readings",
              [](const auto& given) { run_edit(given, given.claim("removed")); }),
      options);

  Command exporter = declare("export", "Write what each source says, as a word list", run_export);
  exporter.option("-o,--output", options.output, "Instead of standard output").named("FILE");
  exporter.option("--source", options.source, "Only this source; user for your edits")
      .named("NAME");
  exporter.flag("--settled", options.settled, "The entries as the compiler takes them");

  Command vote = declare("vote", "Count how the speakers of a corpus read each word", run_vote);
  vote.option("transcripts", options.word, "Rows of id, text and spoken pinyin").required();
  vote.option("-o,--output", options.output, "Instead of standard output").named("FILE");
}

}  // namespace langdu::cli
