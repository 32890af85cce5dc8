#include "data-tools/translate/eval_commands.h"

#include <memory>
#include <utility>

#include "data-tools/cli/output.h"
#include "data-tools/eval/alignment.h"
#include "data-tools/eval/run.h"
#include "data-tools/translate/accuracy.h"
#include "data-tools/translate/lattice_stream.h"
#include "data-tools/translate/pair_file.h"
#include "data-tools/translate/routing.h"
#include "data-tools/translate/train_command.h"
#include "models/translation/router.h"

namespace langdu::eval {
namespace {

using translation::Words;

struct TranslationTest {
  std::vector<std::string> files;
  std::string training_path;
  std::string lattices_path;
  std::string plot_path;
  bool reverse = false;
  Run run;
  translation::TrainingOptions training;
  translation::TranslationOptions options;

  void declare(cli::Command command, const std::string& training_help);
  cli::PairFile read_pairs(const std::string& path) const { return {run.read(path), reverse}; }
};

void TranslationTest::declare(cli::Command command, const std::string& training_help) {
  command.option("files", files, "A model, if it is one that is scored, then the pairs to test on")
      .required()
      .named("[MODEL] TEST.tsv");
  command.option("--train", training_path, training_help).named("PAIRS.tsv");
  command.flag("--reverse", reverse, "The second column is the source");
  command.option("--lattices", lattices_path, "Translate these, one for each pair, as the source")
      .named("FILE");
  command.option("--lattice-scale", options.lattice_scale, "Multiplies the lattices' costs")
      .between(0, 1e6);
  cli::declare_translation_training(command, training);
  run.declare_common(command);
}

/// What one system made of the test's sentences, cut into words as the references are.
struct Outputs {
  std::string system;
  std::vector<Words> before_reordering;  // Empty for another system's output.
  std::vector<Words> sentences;
};

/// Translates the test's sentences with whatever the arguments name.
class TestBench {
 public:
  explicit TestBench(const TranslationTest& test)
      : test_(test),
        pairs_(test.read_pairs(test.files.back())),
        tokenizer_(test.run.engine),
        spacing_(translation::detect_spacing(pairs_.targets())) {
    if (!test.lattices_path.empty()) read_lattices();
  }

  const cli::PairFile& pairs() const { return pairs_; }
  Words target_words(std::string_view text) { return tokenizer_.words(text, spacing_); }

  Outputs references() {
    Outputs outputs{"reference", {}, {}};
    for (const auto text : pairs_.targets()) outputs.sentences.push_back(target_words(text));
    return outputs;
  }

  Outputs from_file(const std::string& path) {
    const TextFile file = test_.run.read(path);
    Outputs outputs{path, {}, {}};
    for (const Line& line : lines_of(file)) outputs.sentences.push_back(target_words(line.text));
    require_same_count(pairs_.size(), test_.files.back(), outputs.sentences.size(), file.name);
    return outputs;
  }

  Outputs from_model(std::string name, const translation::Translator& translator) {
    const auto recut = [&](const Words& words) {
      return target_words(translation::join_words(words, translator.model().target.spacing));
    };
    Outputs outputs{std::move(name), {}, {}};
    const Progress progress = cli::progress_bar();
    for (std::size_t row = 0; row < pairs_.size(); ++row) {
      progress.report(outputs.system, row, pairs_.size());
      const translation::Translation found = translate(row, translator);
      outputs.before_reordering.push_back(recut(found.chosen));
      outputs.sentences.push_back(recut(found.target));
    }
    return outputs;
  }

  void add_variants(const cli::PairFile& training, std::vector<Outputs>& all) {
    const auto add = [&](const std::string& name, const Image& image) {
      const translation::Translator translator(std::make_shared<translation::Model>(image));
      all.push_back(from_model(name, translator));
    };
    const translation::Bitext bitext = training.bitext(tokenizer_, cli::progress_bar());
    translation::train_variants(bitext, test_.training, cli::progress_bar(), add);
  }

 private:
  void read_lattices() {
    const TextFile file = test_.run.read(test_.lattices_path);
    cli::LatticeStream stream([&](const auto& lattice) { lattices_.push_back(lattice); });
    for (const Line& line : lines_of(file)) stream.add_line(line.text);
    stream.finish();
    require_same_count(pairs_.size(), test_.files.back(), lattices_.size(), file.name);
  }

  translation::Translation translate(std::size_t row, const translation::Translator& translator) {
    if (!lattices_.empty()) {
      return translator.translate(lattices_[row].machine, lattices_[row].names, test_.options)[0];
    }
    const Words source = tokenizer_.words(pairs_.sources()[row], translator.model().source.spacing);
    return translator.translate(source, test_.options)[0];
  }

  const TranslationTest& test_;
  cli::PairFile pairs_;
  cli::Tokenizer tokenizer_;
  translation::Spacing spacing_;
  std::vector<cli::WordLattice> lattices_;
};

Report translation_report(TestBench& bench, const std::vector<Outputs>& all) {
  const Outputs references = bench.references();
  const auto score_of = [&](const std::vector<Words>& sentences) {
    TranslationScore score;
    for (std::size_t row = 0; row < sentences.size(); ++row) {
      score.add(references.sentences[row], sentences[row], bench.pairs().place(row));
    }
    return score;
  };
  Section accuracy{"accuracy",
                   "Accuracy, and what it was before reordering",
                   {"system", "sentences", "simple_before", "simple_accuracy", "translation_before",
                    "translation_accuracy"}};
  Section choice{"lexical_choice", "Bag of words", {"system", "recall", "precision", "F"}};
  for (const Outputs& outputs : all) {
    const TranslationScore before = score_of(outputs.before_reordering);
    const TranslationScore after = score_of(outputs.sentences);
    accuracy.rows.push_back({outputs.system, outputs.sentences.size(), before.simple_accuracy(),
                             after.simple_accuracy(), before.translation_accuracy(),
                             after.translation_accuracy()});
    choice.rows.push_back({outputs.system, after.bag().recall().share(),
                           after.bag().precision().share(), after.bag().f1().share()});
  }
  return {"translation", {std::move(accuracy), std::move(choice)}};
}

void score_translation(const TranslationTest& test) {
  if (test.files.size() == 1 && test.run.systems.empty() && test.training_path.empty()) {
    throw Error(Fault::kArgument, "name a model before the pairs, or give --system or --train");
  }
  TestBench bench(test);
  std::vector<Outputs> all;
  for (const std::string& path : std::span(test.files).first(test.files.size() - 1)) {
    all.push_back(bench.from_model(path, translation::Translator(path)));
  }
  for (const std::string& path : test.run.systems) all.push_back(bench.from_file(path));
  if (!test.training_path.empty()) bench.add_variants(test.read_pairs(test.training_path), all);
  test.run.write(translation_report(bench, all));
}

void score_routing(const TranslationTest& test) {
  if (test.training_path.empty()) throw Error(Fault::kArgument, "--train is required");
  if (test.files.size() > 2) throw Error(Fault::kArgument, "name at most one model");
  TestBench bench(test);
  const cli::PairFile training = test.read_pairs(test.training_path);
  std::vector<translation::Call> calls;
  for (std::size_t row = 0; row < training.size(); ++row) {
    calls.push_back({bench.target_words(training.targets()[row]), training.type(row)});
  }
  const translation::Router router(calls);
  const auto curve_of = [&](const Outputs& outputs) {
    std::vector<RoutedCall> routed;
    for (const Words& words : outputs.sentences) {
      const translation::Route route = router.route(words);
      routed.push_back({route.confidence, route.type == bench.pairs().type(routed.size())});
    }
    return RoutingCurve(outputs.system, std::move(routed));
  };

  std::vector<RoutingCurve> curves = {curve_of(bench.references())};
  std::vector<Outputs> all;
  if (test.files.size() == 1) {
    bench.add_variants(training, all);
  } else {
    all.push_back(bench.from_model("translation", translation::Translator(test.files.front())));
  }
  for (const Outputs& outputs : all) curves.push_back(curve_of(outputs));
  test.run.write(routing_report(curves));
  if (!test.plot_path.empty()) cli::write_output(test.plot_path, routing_plot(curves));
}

}  // namespace

void add_translation_measures(cli::Command root) {
  auto test = std::make_shared<TranslationTest>();
  cli::Command command = root.subcommand("eval").subcommand(
      "translation", "Score translations: simple and translation accuracy, and the bag of words");
  test->declare(command, "Train on these, unigram to trigram without and with phrases");
  command.option("--system", test->run.systems, "Score this output, a sentence a line")
      .named("FILE");
  command.on_run([test] { score_translation(*test); });

  auto routing = std::make_shared<TranslationTest>();
  command = root.subcommand("eval").subcommand(
      "routing", "Score translations by whether calls still reach the intent in the third column");
  routing->declare(command, "Trains the classifier and, if no model is named, six translators");
  command.option("--plot", routing->plot_path, "Draw false rejections against correct routes")
      .named("FILE.svg");
  command.on_run([routing] { score_routing(*routing); });
}

}  // namespace langdu::eval
