#include "core/trees/learn.h"

#include <algorithm>
#include <map>
#include <utility>

#include "core/trees/context_tables.h"
#include "core/trees/grow.h"

namespace langdu::trees {
namespace {

using TrainingSets = std::map<std::string, TrainingSet>;

std::uint32_t place_among(std::vector<OutputId>& outputs, OutputId output) {
  const auto place = std::find(outputs.begin(), outputs.end(), output) - outputs.begin();
  if (static_cast<std::size_t>(place) == outputs.size()) outputs.push_back(output);
  return static_cast<std::uint32_t>(place);
}

TrainingSets training_sets(const Forest& questions, std::span<const Sample> samples,
                           fst::SymbolTable& outputs) {
  ImageWriter writer;
  const std::vector<ContextTables::Test> tests =
      ContextTables::write(questions, "asked", writer).tests;
  const Image image = writer.image();
  const ContextTables tables(image, "asked");
  TrainingSets sets;
  Scan scan;
  std::vector<ClassId> text;
  std::vector<QuestionId> yeses;
  for (const Sample& sample : samples) {
    if (sample.input.size() != sample.output.size() || !(sample.weight > 0)) {
      throw Error(Fault::kArgument, "a sample needs an output for each input, and some weight");
    }
    text.clear();
    for (const std::string& symbol : sample.input) text.push_back(questions.class_of(symbol));
    tables.scan(text, scan);
    for (std::size_t i = 0; i < text.size(); ++i) {
      if (sample.output[i].empty()) continue;
      const ContextTables::Neighbourhood cells = tables.around(scan, i);
      yeses.clear();
      for (QuestionId question = 0; question < tests.size(); ++question) {
        if (tables.holds(tests[question], cells)) yeses.push_back(question);
      }
      TrainingSet& set = sets[sample.input[i]];
      set.question_count = tests.size();
      set.examples.push_back(
          {yeses, place_among(set.outputs, outputs.add(sample.output[i])), sample.weight});
    }
  }
  return sets;
}

}  // namespace

std::string learn_trees(const Forest& questions, std::span<const Sample> samples,
                        const LearningOptions& options, const Progress& progress) {
  fst::SymbolTable outputs;
  const TrainingSets sets = training_sets(questions, samples, outputs);
  std::string text = std::string(TreeFile::kFirstLine) + "\n" + questions.file().preamble;
  std::size_t done = 0;
  for (const auto& [symbol, set] : sets) {
    progress.report("growing trees", done++, sets.size());
    std::vector<Tree> trees = options.trees_per_symbol > 1 && set.outputs.size() > 1
                                  ? learn_boosted_trees(set, options, progress)
                                  : std::vector{learn_classification_tree(set, options)};
    for (Tree& tree : trees) {
      tree.symbol = symbol;
      if (!text.ends_with("\n\n")) text += '\n';
      text += tree_text(tree, questions.questions(), outputs);
    }
  }
  return text;
}

}  // namespace langdu::trees
