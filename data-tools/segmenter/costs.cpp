#include "data-tools/segmenter/costs.h"

#include <fmt/core.h>
#include <sys/stat.h>

#include <map>
#include <memory>
#include <set>

#include "core/image/atomic_file.h"
#include "core/installation.h"
#include "data-tools/cli/output.h"
#include "data-tools/corpora/segmented.h"
#include "lexicon/store.h"
#include "models/engine/compiler.h"
#include "models/names/training.h"
#include "models/segmenter/training.h"
#include "models/stage/fields.h"
#include "models/stage/model_files.h"
#include "models/transliteration/training.h"

namespace langdu::cli {
namespace {

struct CostOptions {
  std::string lexicon;
  std::string folder;
  std::vector<std::string> raw;
  std::vector<std::string> segmented;
  std::string families;
  std::vector<std::string> modern_names;
  std::vector<std::string> historical_names;
  std::vector<std::string> foreign_names;
  std::size_t rounds = 3;
};

using Files = std::map<std::string, std::string>;

// The hanzi in one column of some tables.
std::set<Key> read_keys(const std::vector<std::string>& paths, std::size_t column,
                        const HanziTable& hanzi) {
  std::set<Key> keys;
  for (const std::string& path : paths) {
    const TextFile file = read_text_file(path);
    for (const Row& row : rows_of(file, column + 1)) {
      std::string text(row.fields[column]);
      std::erase(text, ' ');
      if (const std::optional<Key> key = hanzi.key_of(text)) keys.insert(*key);
    }
  }
  return keys;
}

// The lexicon's names are of people in the news, and so more modern than the lists.
Files count_name_lists(const CostOptions& options, const lexicon::Contents& lexicon,
                       const HanziTable& hanzi) {
  std::set<Key> foreign = read_keys(options.foreign_names, 1, hanzi);
  std::set<Key> modern = read_keys(options.modern_names, 0, hanzi);
  for (const lexicon::Entry& entry : lexicon.entries) {
    const std::optional<Key> key = hanzi.key_of(entry.text);
    if (key && entry.tag == Tag::nrt && entry.standing >= lexicon::Standing::kHeadword) {
      foreign.insert(*key);
    }
    if (key && (entry.tag == Tag::nr || entry.tag == Tag::nrfg)) modern.insert(*key);
  }
  LetterCounts letters;
  for (const Key& name : foreign) {
    if (name.size() > 1) letters.add(name);
  }

  NameLists lists;
  const TextFile families = read_text_file(options.families);
  for (const Row& row : rows_of(families, 2)) {
    const std::optional<Key> key = hanzi.key_of(row.fields[0]);
    if (key) lists.families[*key] += count_at(row.fields[1], row.place);
  }
  for (const Key& name : modern) {
    if (!letters.looks_foreign(name)) lists.modern.push_back(name);
  }
  for (const Key& name : read_keys(options.historical_names, 0, hanzi)) {
    lists.historical.push_back(name);
  }
  return {{"names/counts.tsv", count_names(lists, hanzi)},
          {"transliteration/counts.tsv", letters.text(hanzi)}};
}

// PKU's own tags, or those of Universal Dependencies that mean the same. Its function words are
// divided otherwise, and dictionary/tags.tsv covers ours.
std::optional<Tag> tag_of(const corpora::Token& token) {
  if (token.universal_tag.empty()) return parse_tag(token.tag);
  if (token.entity.ends_with("-LOC") && token.universal_tag == "PROPN") return Tag::ns;
  const std::map<std::string_view, Tag> open_classes = {
      {"NN", Tag::n}, {"VV", Tag::v}, {"JJ", Tag::a}, {"RB", Tag::d}, {"NNB", Tag::q}};
  const auto found = open_classes.find(token.tag);
  return found == open_classes.end() ? std::nullopt : std::optional(found->second);
}

Files count_texts(const CostOptions& options, const Image& image) {
  CostCounter counter(image);
  for (const std::string& path : options.raw) {
    const TextFile file = read_text_file(path);
    for (const Line& line : lines_of(file)) counter.add_raw(line.text);
  }
  for (const std::string& path : options.segmented) {
    const corpora::SegmentedCorpus corpus = corpora::read_segmented(read_text_file(path));
    for (const corpora::Sentence& sentence : corpus.sentences) {
      std::vector<TaggedWord> words;
      words.reserve(sentence.words.size());
      for (const corpora::Token& token : sentence.words)
        words.push_back({token.text, tag_of(token)});
      counter.add_segmented(words);
    }
  }
  return counter.files();
}

void train_costs(const CostOptions& options) {
  const Progress progress = progress_bar();
  const lexicon::Contents contents = lexicon::read_contents(
      options.lexicon.empty() ? default_lexicon_path() : options.lexicon, progress);
  const LexiconSource lexicon = [&]() -> const lexicon::Contents& { return contents; };
  ModelFiles files;
  files.replace_from(options.folder);
  Files trained;
  const auto adopt = [&](const Files& results) {
    for (const auto& [name, text] : results) files.replace(name, {name, trained[name] = text});
  };

  const Image hanzi = compile_model_through("hanzi", lexicon, files).image();
  adopt(count_name_lists(options, contents, HanziTable(hanzi)));
  // From nothing, so that the result does not depend on what was trained before.
  for (const char* name : CostCounter::kFileNames) files.replace(name, {name, ""});
  std::string table;
  for (std::size_t round = 0; round < options.rounds; ++round) {
    progress.report("re-estimating costs", round, options.rounds);
    const Image image = compile_model_through("transliteration", lexicon, files).image();
    adopt(count_texts(options, image));
    if (round == 0) table = unseen_hanzi_table(image, files.file("names/counts.tsv").text);
  }
  for (const auto& [name, text] : trained) {
    const std::string path = fmt::format("{}/{}", options.folder, name);
    ::mkdir(path.substr(0, path.rfind('/')).c_str(), 0777);
    write_file(path, text);
  }
  print("The cost of an unseen hanzi at the end of a given name, by its radical:\n" + table);
}

}  // namespace

void add_cost_training(Command train) {
  const auto options = std::make_shared<CostOptions>();
  Command command = train.subcommand("costs", "Estimate the default segmenter's costs from text");
  const auto files = [&](const char* name, std::vector<std::string>& paths, const char* help) {
    return command.option(name, paths, help).named("FILE");
  };
  files("--raw", options->raw, "Unsegmented text").required();
  files("--segmented", options->segmented, "Spaced words or CoNLL-U");
  command.option("--families", options->families, "Family names and their counts")
      .named("FILE")
      .required();
  files("--modern-names", options->modern_names, "A full name in the first column");
  files("--historical-names", options->historical_names, "A full name in the first column");
  files("--foreign-names", options->foreign_names, "A name in hanzi in the second column");
  command.option("--rounds", options->rounds, "Of segmenting and counting").between(1, 100);
  command.option("--lexicon", options->lexicon, "In place of the default").named("FILE");
  command.option("-o,--output", options->folder, "A folder, for 'langdu compile --data'")
      .named("FOLDER")
      .required();
  command.on_run([options] { train_costs(*options); });
}

}  // namespace langdu::cli
