#include "data-tools/transduce/train.h"

#include <fmt/core.h>

#include <algorithm>
#include <memory>

#include "core/learning/hidden_states.h"
#include "core/learning/pair_ngram.h"
#include "data-tools/cli/output.h"

namespace langdu::cli {
namespace {

struct TransducerTraining {
  std::string pairs_path;
  std::string model_path;
  Decoding decoding;
  std::string split = "auto";
  std::string learner = "ngram";
  learning::PairLearning pair;
  learning::HiddenLearning hidden;
  std::size_t seed = 1;
};

learning::Examples read_training_pairs(const TransducerTraining& options) {
  using learning::Spacing;
  const TextFile file = read_text_file(options.pairs_path, options.decoding);
  if (options.split != "auto") {
    return learning::read_examples(
        file, options.split == "spaces" ? Spacing::kSpaces : Spacing::kCharacters);
  }
  learning::Examples examples = learning::read_examples(file);
  const std::size_t spaced =
      std::count_if(examples.pairs.begin(), examples.pairs.end(),
                    [](const learning::Example& pair) { return pair.output.size() > 1; });
  if (examples.notation.output == Spacing::kSpaces && spaced * 2 < examples.pairs.size()) {
    note(fmt::format(
        "only {} of {} outputs have a space, which makes each of the others one symbol; "
        "you may want --split characters",
        spaced, examples.pairs.size()));
  }
  return examples;
}

void train_transducer(TransducerTraining options) {
  const learning::Examples examples = read_training_pairs(options);
  note(fmt::format("learning from {} pairs over {} symbols", examples.pairs.size(),
                   examples.notation.symbols.size() - 1));
  learning::Learned learned{examples.notation, {}};
  std::string size;
  if (options.learner == "hidden") {
    options.hidden.seed = options.seed;
    auto model = learning::learn_hidden_states(examples.pairs, options.hidden, progress_bar());
    size = fmt::format("{} states and {} arcs", model.state_count(), model.arc_count());
    learned.model = std::move(model);
  } else {
    auto table = learning::learn_pair_ngram(examples.pairs, options.pair, progress_bar());
    size = fmt::format("{} units and {} n-grams", table.units.size(), table.grams.size() - 1);
    learned.model = std::move(table);
  }
  write_output(options.model_path, to_text(learned));
  note(fmt::format("wrote {} to {}", size, options.model_path));
}

void declare_pair_options(Command command, learning::PairLearning& pair) {
  command.option("--order", pair.estimation.order, "ngram: the most units in an n-gram")
      .between(1, 32);
  command
      .option("--prune", pair.estimation.pruning,
              "ngram: drop n-grams that gain fewer nats on the pairs; try 2")
      .between(0, 1e6);
  command
      .option("--discount", pair.estimation.discounting,
              "ngram: a factor on Kneser and Ney's discounts")
      .between(0.1, 10);
  command
      .option("--longest-input", pair.chunking.longest_input,
              "ngram: the most input symbols that align with one of the output")
      .between(1, learning::kLongestChunk);
  command
      .option("--longest-output", pair.chunking.longest_output,
              "ngram: the most output symbols that align with one of the input")
      .between(1, learning::kLongestChunk);
}

void declare_hidden_options(Command command, learning::HiddenLearning& hidden) {
  constexpr double kMost = learning::HiddenLearning::kMostStates;
  command.option("--states", hidden.states, "hidden: how many states").between(1, kMost);
  command
      .option("--tie", hidden.distributions,
              "hidden: tie the states to this many distributions; 0 ties none")
      .between(0, kMost);
  command.option("--rounds", hidden.rounds, "hidden: passes of re-estimation").between(1, 100000);
  command.option("--temperature", hidden.temperature, "hidden: where annealing begins; 0 for none")
      .between(0, 10);
}

}  // namespace

void add_train_transducer_command(Command root) {
  const auto options = std::make_shared<TransducerTraining>();
  Command command = root.subcommand("train").subcommand(
      "transducer", "Learn a word transducer, such as spelling to sound, from unaligned pairs");
  command.option("pairs", options->pairs_path, "Word, tab, output").required().named("PAIRS.tsv");
  command.option("-o,--output", options->model_path, "Write the model here")
      .required()
      .named("MODEL");
  command
      .option("--encoding", options->decoding.encoding,
              "The file's encoding; detected if not given")
      .named("NAME");
  command
      .option("--split", options->split, "Where outputs divide; auto is at spaces if any has one")
      .one_of({"auto", "spaces", "characters"});
  command.option("--learner", options->learner, "States that are n-grams, or hidden states")
      .one_of({"ngram", "hidden"});
  command.option("--seed", options->seed, "For the hidden learner; the other has nothing random");
  declare_pair_options(command, options->pair);
  declare_hidden_options(command, options->hidden);
  command.footer("Example: langdu train transducer french.tsv -o french.model");
  command.on_run([options] { train_transducer(*options); });
}

}  // namespace langdu::cli
