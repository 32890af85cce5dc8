#include "data-tools/translate/train_command.h"

#include <fmt/core.h>

#include <memory>

#include "core/image/atomic_file.h"
#include "data-tools/cli/output.h"
#include "data-tools/translate/pair_file.h"

namespace langdu::cli {
namespace {

struct TranslationTraining {
  std::string pairs;
  std::string output;
  std::string bilanguage_path;
  std::string phrases_path;
  bool reverse = false;
  bool without_phrases = false;
  Decoding decoding;
  EngineOptions engine;
  translation::TrainingOptions options;
};

std::string bilanguage_text(const translation::Bitext& bitext,
                            const translation::Bilanguage& bilanguage) {
  std::string text;
  for (const fst::Labels& sentence : bilanguage.text()) {
    for (const fst::Label token : sentence) {
      text += fmt::format("{}:{} ", bitext.source.words.text(bilanguage.tokens.source(token), "_"),
                          bitext.target.words.text(bilanguage.tokens.target(token), "_"));
    }
    text.back() = '\n';
  }
  return text;
}

std::string phrases_text(const translation::Bitext& bitext, const translation::Training& training) {
  const translation::Tokens& tokens = training.bilanguage.tokens;
  std::string text;
  for (const translation::Phrase& phrase : training.phrases) {
    text += fmt::format(
        "{}\t{}\t{}\t{:.1f}\n", bitext.source.words.text(tokens.source(phrase.token)),
        bitext.target.words.text(tokens.target(phrase.token)), phrase.count, phrase.information);
  }
  return text;
}

void train_translation(TranslationTraining& job) {
  const PairFile file(read_text_file(job.pairs, job.decoding), job.reverse);
  job.options.with_phrases = !job.without_phrases;
  Tokenizer tokenizer(job.engine);
  const translation::Bitext bitext = file.bitext(tokenizer, progress_bar());
  const translation::Training training = translation::train(bitext, job.options, progress_bar());
  write_file(job.output, training.model.bytes());
  if (!job.bilanguage_path.empty()) {
    write_output(job.bilanguage_path, bilanguage_text(bitext, training.bilanguage));
  }
  if (!job.phrases_path.empty()) write_output(job.phrases_path, phrases_text(bitext, training));
  note(fmt::format("{}: aligned {} of {} pairs; {} source words, {} target words, {} phrases",
                   job.output, training.bilanguage.sentences.size(), file.size(),
                   bitext.source.words.size() - 1, bitext.target.words.size() - 1,
                   training.phrases.size()));
}

}  // namespace

void declare_translation_training(Command command, translation::TrainingOptions& options) {
  command
      .option("--prune", options.grams.pruning,
              "Drop the n-grams of lexical choice that gain fewer nats on the pairs")
      .between(0, 1e6);
  command.option("--phrase-count", options.phrases.least_count, "How often a phrase must occur")
      .between(2, 1e9);
  command
      .option("--phrase-information", options.phrases.least_information,
              "The weighted mutual information that a phrase needs, in nats")
      .between(0, 1e9);
  command.option("--depth", options.depth, "How deep brackets may nest; 0 for no reordering")
      .between(0, 6);
}

void add_train_translation_command(Command root) {
  auto job = std::make_shared<TranslationTraining>();
  Command command = root.subcommand("train").subcommand(
      "translation", "Learn to translate prompts of a limited domain from pairs of sentences");
  command.option("pairs", job->pairs, "Source, tab, target").required().named("PAIRS.tsv");
  command.option("-o,--output", job->output, "Write the model here").required().named("MODEL");
  command.flag("--reverse", job->reverse, "Translate the second column into the first");
  command.option("--order", job->options.grams.order, "The longest n-gram of lexical choice")
      .between(1, 8);
  command.flag("--no-phrases", job->without_phrases, "Translate word by word");
  declare_translation_training(command, job->options);
  command.option("--write-bilanguage", job->bilanguage_path, "Write the aligned corpus")
      .named("FILE");
  command.option("--write-phrases", job->phrases_path, "Write the phrases that were learned")
      .named("FILE");
  command.option("--encoding", job->decoding.encoding, "The file's encoding; detected if not given")
      .named("NAME");
  job->engine.declare(command);
  command.footer(
      "Words are split at spaces, and unspaced Chinese is segmented first. Nothing is random:\n"
      "the same pairs give the same model.");
  command.on_run([job] { train_translation(*job); });
}

}  // namespace langdu::cli
