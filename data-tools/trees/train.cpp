#include "data-tools/trees/train.h"

#include <fmt/core.h>
#include <algorithm>
#include <memory>
#include <set>

#include "core/installation.h"
#include "core/trees/interpreter.h"
#include "data-tools/cli/output.h"
#include "data-tools/trees/pairs.h"
#include "lexicon/store.h"
#include "models/allophones/training.h"

namespace langdu::cli {
namespace {

struct TreeTraining {
  std::vector<std::string> paths;
  std::string output;
  std::string questions;
  std::size_t window = 2;
  std::size_t folds = 0;
  trees::LearningOptions learning;
};

/// The user's questions, then the edge, each exported class and each symbol at each offset. The
/// nearest and the most general come first, as they win ties.
trees::Forest questions_for(const std::vector<trees::Sample>& samples,
                            const TreeTraining& options) {
  TextFile file = options.questions.empty()
                      ? TextFile{"the questions", std::string(trees::TreeFile::kFirstLine)}
                      : read_text_file(options.questions);
  const trees::TreeFile given(file, rules::disk_resolver());
  std::vector<std::string> expressions;
  for (const auto& definition : given.definitions.exports())
    expressions.push_back(definition.first);
  std::set<std::string> symbols;
  for (const trees::Sample& sample : samples)
    symbols.insert(sample.input.begin(), sample.input.end());
  for (const std::string& symbol : symbols) expressions.push_back(trees::literal_of(symbol));

  file.text += '\n';
  const auto ask = [&](std::string_view expression, int offset) {
    file.text += fmt::format("ask {}\n", trees::question_at(expression, offset));
  };
  for (int distance = 1; distance <= static_cast<int>(options.window); ++distance) {
    ask("^", -distance);
    ask("$", distance);
    for (const std::string& expression : expressions) {
      ask(expression, -distance);
      ask(expression, distance);
    }
  }
  return trees::Forest(file, rules::disk_resolver());
}

struct Tally {
  std::size_t symbols = 0;
  std::size_t right_symbols = 0;
  std::size_t strings = 0;
  std::size_t right_strings = 0;

  void add(const trees::Forest& forest, const std::vector<trees::Sample>& samples) {
    const trees::Interpreter interpreter(forest);
    for (const trees::Sample& sample : samples) {
      std::vector<rules::ClassId> text;
      for (const std::string& symbol : sample.input) text.push_back(forest.class_of(symbol));
      std::size_t right = 0;
      for (std::size_t i = 0; i < text.size(); ++i) {
        const std::vector<trees::Outcome> outcomes = interpreter.outcomes(text, i);
        const auto best = std::min_element(outcomes.begin(), outcomes.end(),
                                           [](auto a, auto b) { return a.cost < b.cost; });
        const std::string_view output =
            outcomes.empty() ? sample.input[i] : forest.outputs().name(best->output);
        right += output == sample.output[i] ? 1 : 0;
      }
      symbols += text.size();
      right_symbols += right;
      ++strings;
      right_strings += right == text.size() ? 1 : 0;
    }
  }

  std::string row(std::string_view model) const {
    const auto percent = [](std::size_t part, std::size_t all) {
      return 100.0 * part / std::max<std::size_t>(all, 1);
    };
    return fmt::format("{}\t{}\t{:.1f}%\t{}\t{:.1f}%", model, symbols,
                       percent(right_symbols, symbols), strings, percent(right_strings, strings));
  }
};

void cross_validate(const std::vector<Observation>& observations, const TreeTraining& options) {
  Tally baseline;
  Tally learned;
  const Progress progress = progress_bar();
  for (std::size_t fold = 0; fold < options.folds; ++fold) {
    progress.report("cross-validating", fold, options.folds);
    std::vector<Observation> training;
    std::vector<Observation> held_out;
    for (const Observation& observation : observations) {
      (observation.word % options.folds == fold ? held_out : training).push_back(observation);
    }
    const trees::Aligner aligner = train_aligner(training);
    const std::vector<trees::Sample> samples = aligned_samples(aligner, training);
    const std::vector<trees::Sample> tests = aligned_samples(aligner, held_out);
    const trees::Forest questions = questions_for(samples, options);
    const auto forest_by = [&](const trees::LearningOptions& learning) {
      return trees::Forest({options.questions, trees::learn_trees(questions, samples, learning)},
                           rules::disk_resolver());
    };
    baseline.add(forest_by({.most_depth = 0}), tests);
    learned.add(forest_by(options.learning), tests);
  }
  print_line("model\tsymbols\tright\tstrings\tright");
  print_line(baseline.row("commonest"));
  print_line(learned.row("trees"));
}

void train_trees(const TreeTraining& options) {
  const std::vector<Observation> observations = read_observations(options.paths);
  if (options.folds != 0) cross_validate(observations, options);
  if (options.folds != 0 && options.output.empty()) return;
  const std::vector<trees::Sample> samples =
      aligned_samples(train_aligner(observations), observations);
  if (samples.size() < observations.size()) {
    note(fmt::format("left out {} of {} pairs, whose output is over {} times as long as the input",
                     observations.size() - samples.size(), observations.size(),
                     trees::Aligner::kMostOutputs));
  }
  if (samples.empty()) throw Error({options.paths.back()}, "no pair can be aligned");
  const std::string text = trees::learn_trees(questions_for(samples, options), samples,
                                              options.learning, progress_bar());
  write_output(options.output, text);
}

void add_train_trees(Command command) {
  const auto options = std::make_shared<TreeTraining>();
  trees::LearningOptions& learning = options->learning;
  command
      .option("files", options->paths,
              "Input, tab, output; or two files of word, tab, transcription. Symbols are spaced")
      .named("FILE")
      .required();
  command.option("-o,--output", options->output, "The tree file; by default standard output")
      .named("FILE");
  command.option("--questions", options->questions, "A tree file with classes and questions")
      .named("FILE");
  command.option("--window", options->window, "Ask about symbols up to this far away")
      .between(0, 20);
  command.option("--folds", options->folds, "Print the accuracy under cross-validation")
      .between(2, 100);
  command.option("--trees", learning.trees_per_symbol, "Boost this many trees for each symbol")
      .between(1, 10000);
  command.option("--depth", learning.most_depth, "The most questions on a path").between(0, 100);
  command.option("--least-examples", learning.least_examples, "The fewest in a leaf")
      .between(1, 1e9);
  command.option("--least-probability", learning.least_probability, "A leaf omits rarer outputs")
      .between(0, 1);
  command.footer("Example: langdu train trees broad.tsv narrow.tsv --folds 10 -o english.trees");
  command.on_run([options] { train_trees(*options); });
}

void add_train_allophones(Command command) {
  struct Options {
    std::string dictionary;
    std::string output;
    std::string lexicon;
    std::string data_folder;
  };
  const auto options = std::make_shared<Options>();
  command.option("dictionary", options->dictionary, "Word, tab, narrow IPA with tone letters")
      .named("FILE")
      .required();
  command.option("-o,--output", options->output, "For allophones/learned.trees").named("FILE");
  command.option("--lexicon", options->lexicon, "By default, the one that came with langdu")
      .named("FILE");
  command.option("--data", options->data_folder, "Your own files, laid out like models/")
      .named("FOLDER");
  command.on_run([options] {
    ModelFiles files;
    if (!options->data_folder.empty()) files.replace_from(options->data_folder);
    const TextFile dictionary = read_text_file(options->dictionary);
    const lexicon::Contents contents = lexicon::read_contents(
        options->lexicon.empty() ? default_lexicon_path() : options->lexicon, progress_bar());
    const LearnedAllophones learned = learn_allophones(dictionary, contents, files);
    write_output(options->output, learned.trees);
    note(fmt::format("learned from {} of {} entries", learned.used_entries, learned.entries));
  });
}

}  // namespace

void add_tree_training(Command train) {
  add_train_trees(
      train.subcommand("trees", "Learn decision trees that rewrite symbols in context"));
  add_train_allophones(train.subcommand("allophones", "Learn Mandarin initials and neutral pitch"));
}

}  // namespace langdu::cli
