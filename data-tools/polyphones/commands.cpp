#include "data-tools/polyphones/commands.h"

#include <fmt/core.h>

#include "core/text/utf8.h"
#include "data-tools/cli/output.h"
#include "data-tools/polyphones/cases.h"
#include "models/engine/model.h"
#include "models/stage/model_files.h"

namespace langdu::cli {
namespace {

using corpora::PolyphoneExample;
using polyphones::Casebook;
using readings::Weights;

struct PolyphoneOptions {
  std::vector<std::string> corpora, examples, transcripts, raw;
  std::string model;
  std::string output;
  std::size_t folds = 0;
  bool weak_forms = false;
  bool from_scratch = false;
  bool verbose = false;
};

// Returns the labelled sentences.
std::vector<PolyphoneExample> gather(const PolyphoneOptions& options, Casebook& casebook) {
  polyphones::Examples examples;
  for (const std::string& path : options.examples) parse_examples(read_text_file(path), examples);
  casebook.add_examples(examples);
  std::vector<PolyphoneExample> sentences;
  for (const std::string& path : options.corpora) {
    for (PolyphoneExample& example : corpora::read_cpp(path).examples) {
      casebook.add_sentence(example, sentences.size());
      sentences.push_back(std::move(example));
    }
  }
  for (const std::string& path : options.transcripts) {
    for (const auto& sentence : spoken_sentences(read_text_file(path)))
      casebook.add_speech(sentence);
  }
  for (const std::string& path : options.raw) {
    const TextFile file = read_text_file(path);
    for (const Line& line : lines_of(file)) casebook.add_raw(line.text);
  }
  casebook.add_questioned_words();
  return sentences;
}

// What the stage makes of a marked hanzi, and the word in which it finds it.
std::pair<Pinyin, std::string> read_marked(const PolyphoneExample& example, Casebook& casebook,
                                           const readings::Chooser& chooser) {
  Utterance utterance = casebook.spelled_out(to_utf8(example.text));
  readings::Chooser::Scratch scratch;
  chooser.choose_readings(utterance, scratch);
  const std::size_t offset = to_utf8(example.text.substr(0, example.position)).size();
  for (const Word& word : utterance.words) {
    for (const Syllable& syllable : utterance.syllables_of(word)) {
      if (syllable.span.begin != offset) continue;
      return {syllable.pinyin,
              fmt::format("{}/{}", utterance.text_of(utterance.span_of(word.characters)),
                          name_of(word.source))};
    }
  }
  return {};
}

void cross_validate(const PolyphoneOptions& options, const std::vector<PolyphoneExample>& sentences,
                    Casebook& casebook, const langdu::Engine& engine, const Weights& prior) {
  std::size_t right = 0;
  for (std::size_t fold = 0; fold < options.folds; ++fold) {
    ImageWriter weights;
    readings::Chooser::compile(fit(casebook.cases(fold, options.folds), prior), Weights{},
                               engine.image, weights);
    const Image trained = weights.image();
    const readings::Chooser chooser(engine.image, trained);
    for (std::size_t index = fold; index < sentences.size(); index += options.folds) {
      const PolyphoneExample& example = sentences[index];
      const auto [reading, word] = read_marked(example, casebook, chooser);
      right += reading == example.reading ? 1 : 0;
      if (reading == example.reading || !options.verbose) continue;
      const std::u32string marked = std::u32string(example.text)
                                        .insert(example.position + 1, U"▁")
                                        .insert(example.position, U"▁");
      print_line(fmt::format("{}\t{}\t{}\t{}\t{}", example.line, example.reading.text(),
                             reading.text(), word, to_utf8(marked)));
    }
  }
  print_line(fmt::format("{:.2f}% right: {} of {} sentences, each held out in one of {} folds",
                         100.0 * right / sentences.size(), right, sentences.size(), options.folds));
}

void check(const PolyphoneOptions& options) {
  const auto refuse = [](const char* cause) { throw Error(Fault::kArgument, cause); };
  if (options.corpora.empty() && options.examples.empty() && options.transcripts.empty()) {
    refuse("name a labelled corpus, --examples or --transcripts to learn from");
  }
  if (options.output.empty() && options.folds == 0) refuse("give --output, --folds or both");
  if (options.folds != 0 && (options.corpora.empty() || options.weak_forms)) {
    refuse("--folds scores polyphones on a labelled corpus");
  }
  if (options.weak_forms && options.examples.empty()) {
    refuse("--weak-forms needs --examples, which say what hanzi may weaken");
  }
}

void train_polyphones(const PolyphoneOptions& options) {
  check(options);
  const auto engine = std::make_shared<const langdu::Engine>(open_model(options.model), Settings{});
  const std::string_view name = options.weak_forms ? readings::kWeakForms : readings::kPolyphones;
  const Weights prior =
      options.from_scratch
          ? Weights{}
          : readings::parse_weights(ModelFiles().file(fmt::format("readings/{}.tsv", name)),
                                    engine->hanzi);
  Casebook casebook(engine, options.weak_forms ? polyphones::Decision::kWeakForms
                                               : polyphones::Decision::kPolyphones);
  const std::vector<PolyphoneExample> sentences = gather(options, casebook);
  if (options.folds != 0) cross_validate(options, sentences, casebook, *engine, prior);
  if (options.output.empty()) return;
  const std::vector<const polyphones::Case*> cases = casebook.cases();
  const Weights weights = fit(cases, prior);
  write_output(options.output, weights_text(weights, engine->hanzi));
  note(fmt::format("{}: {} weights from {} cases", options.output, weights.specific.size(),
                   cases.size()));
}

}  // namespace

void add_polyphones_commands(Command root) {
  const auto options = std::make_shared<PolyphoneOptions>();
  Command train =
      root.subcommand("train").subcommand("polyphones", "Learn to choose readings from context");
  train
      .option("corpora", options->corpora,
              "Sentences in CPP's format: a hanzi between two ▁, and its reading")
      .named("FILE");
  train
      .option("--examples", options->examples,
              "Rows of hanzi, reading and contexts, or of sentences")
      .named("FILE");
  train.option("--transcripts", options->transcripts, "Speech in AISHELL-3's or Baker's format")
      .named("FILE");
  train.option("--raw", options->raw, "Plain text, for the topics of readings").named("FILE");
  train.option("-o,--output", options->output, "Where to write the weights").named("FILE");
  train.option("--model", options->model, "The model that finds the words").named("FILE");
  train.option("--folds", options->folds, "Cross-validate on the corpora")
      .between(2, 100)
      .named("N");
  train.flag("--weak-forms", options->weak_forms,
             "Learn where 个, 上 or 来 lose their tone instead");
  train.flag("--from-scratch", options->from_scratch, "Do not start from the built-in weights");
  train.flag("-v,--verbose", options->verbose, "List the mistakes of --folds");
  train.footer(
      "Example:\n"
      "  langdu train polyphones mine.tsv -o weights.tsv\n"
      "  langdu compile --only readings --with readings/polyphones.tsv=weights.tsv -o my.image");
  train.on_run([options] { train_polyphones(*options); });
}

}  // namespace langdu::cli
