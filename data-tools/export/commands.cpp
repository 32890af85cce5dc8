#include "data-tools/export/commands.h"

#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <memory>

#include "core/text/fields.h"
#include "data-tools/cli/output.h"
#include "data-tools/export/word_sayer.h"
#include "data-tools/read/input.h"
#include "models/output/questions.h"

namespace langdu::cli {
namespace {

/// What an engine wants of a lexicon.
struct LexiconKind {
  const char* name;
  const char* summary;
  const char* voice;
  char separator;
  bool has_variants;
  const char* example;
};

constexpr LexiconKind kSherpaOnnx = {
    "sherpa-onnx",  "Write a lexicon.txt for sherpa-onnx: one pronunciation a word",
    "sherpa-baker", ' ',
    false,          "--vocabulary tokens.txt --skip-missing -o lexicon.txt"};
constexpr LexiconKind kAligner = {
    "mfa", "Write a dictionary for the Montreal Forced Aligner, with variants",
    "mfa", '\t',
    true,  "-i transcripts.txt -o mandarin.dict"};

struct ExportOptions {
  EngineOptions engine;
  std::vector<std::string> texts;
  std::vector<std::string> word_lists;
  bool skips_missing = false;
  std::string output;
  std::string style = "hts";
};

void add_listed_words(const ExportOptions& options, bool with_variants, WordSayer& sayer) {
  std::vector<std::string> words;
  if (options.texts.empty()) words = sayer.known_words();
  for (const std::string& path : options.word_lists) {
    const TextFile file = read_text_file(path, {options.engine.encoding});
    for (const Line& line : lines_of(file)) {
      const std::vector<std::string_view> fields = split_at_spaces(line.text);
      if (!fields.empty()) words.emplace_back(fields[0]);
    }
  }
  std::ranges::sort(words);
  words.erase(std::unique(words.begin(), words.end()), words.end());
  for (const std::string& word : words) sayer.add_word(word, with_variants);
}

void note_unsaid(const std::set<std::string>& words) {
  constexpr std::size_t kMostNamed = 10;
  std::string named;
  std::size_t count = 0;
  for (const std::string& word : words) {
    if (++count <= kMostNamed) named += fmt::format(" \"{}\"", word);
  }
  if (count == 0) return;
  note(fmt::format("langdu: no entry for {} with a space or with what the voice cannot say:{}{}",
                   count == 1 ? "1 word" : fmt::format("{} words", count), named,
                   count > kMostNamed ? " and more" : ""));
}

void export_lexicon(const LexiconKind& kind, const ExportOptions& options) {
  WordSayer sayer(options.engine);
  if (!options.texts.empty()) {
    const Input input{.texts = {}, .files = options.texts, .decoding = {options.engine.encoding}};
    input.for_each_line([&](std::string_view line) {
      kind.has_variants ? sayer.add_text(line) : sayer.add_words_of(line);
    });
  }
  add_listed_words(options, kind.has_variants, sayer);
  // Without variants, only a longer entry can hold a tone that the next word gives.
  if (options.texts.empty() && !kind.has_variants) sayer.add_common_pairs();
  note_unsaid(sayer.unsaid());
  Pronunciations& entries = sayer.pronunciations();
  const std::string missing = sayer.vocabulary() ? entries.keep_known(*sayer.vocabulary()) : "";
  if (!missing.empty()) {
    if (!options.skips_missing) {
      throw Error(Fault::kInput, missing + "; --skip-missing leaves those entries out");
    }
    note("langdu: " + missing + "; those entries are left out");
  }
  const std::size_t most = kind.has_variants ? std::numeric_limits<std::size_t>::max() : 1;
  write_output(options.output, entries.text(kind.separator, most));
}

void declare_lexicon(Command exporter, const LexiconKind& kind) {
  const auto options = std::make_shared<ExportOptions>();
  options->engine.voice = kind.voice;
  Command command = exporter.subcommand(kind.name, kind.summary);
  command.option("-i,--input", options->texts, "Only this text's words, as they are said in it")
      .named("FILE");
  command.option("--words", options->word_lists, "Also the first word of each of its lines")
      .named("FILE");
  command.option("--encoding", options->engine.encoding, "Of those files, if not to be detected")
      .named("NAME");
  command.option("-o,--output", options->output, "Instead of standard output").named("FILE");
  options->engine.declare_voice(command);
  command.flag("--skip-missing", options->skips_missing,
               "Leave out entries with a token that the vocabulary lacks");
  options->engine.declare(command);
  command.footer(fmt::format("Example: langdu export {} {}", kind.name, kind.example));
  command.on_run([options, kind] { export_lexicon(kind, *options); });
}

void declare_questions(Command exporter) {
  const auto options = std::make_shared<ExportOptions>();
  Command command =
      exporter.subcommand("questions", "Write the question file for 'read --format hts'");
  command.option("--style", options->style, "Merlin takes numbers as they are")
      .one_of({"hts", "merlin"});
  command.option("-o,--output", options->output, "Instead of standard output").named("FILE");
  command.footer("Example: langdu export questions --style merlin -o questions-mandarin.hed");
  command.on_run([options] {
    write_output(
        options->output,
        label_questions(options->style == "hts" ? QuestionStyle::kHts : QuestionStyle::kMerlin));
  });
}

}  // namespace

void add_export_commands(Command root) {
  const Command exporter =
      root.subcommand("export", "Write a lexicon or questions for another tool");
  declare_lexicon(exporter, kSherpaOnnx);
  declare_lexicon(exporter, kAligner);
  declare_questions(exporter);
}

}  // namespace langdu::cli
