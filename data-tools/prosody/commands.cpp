#include "data-tools/prosody/commands.h"

#include <fmt/core.h>

#include <algorithm>
#include <memory>

#include "core/text/utf8.h"
#include "data-tools/cli/output.h"
#include "data-tools/eval/prosody.h"
#include "data-tools/prosody/evidence.h"
#include "models/engine/model.h"
#include "models/engine/reader.h"
#include "models/output/formats.h"
#include "models/stage/compilation.h"

namespace langdu::cli {
namespace {

struct ProsodyOptions {
  std::vector<std::string> corpora;
  std::vector<std::string> recordings;
  std::vector<std::string> phrase_lists;
  double speech_weight = 0.2;
  std::size_t folds = 0;
  BreakTreeOptions trees;
  Decoding decoding;
  std::string model;
  std::string data_folder;
  std::string output;
};

/// Shorter texts are mostly one phrase, and teach little for the time that they take.
constexpr std::size_t kShortestSpokenText = 11;

corpora::SpeechCorpus read_marked(const ProsodyOptions& options) {
  corpora::SpeechCorpus all{options.corpora.size() == 1 ? options.corpora[0] : "all", {}};
  for (const std::string& path : options.corpora) {
    const corpora::SpeechCorpus corpus =
        corpora::read_baker(read_text_file(path, options.decoding));
    const std::size_t before = all.transcripts.size();
    for (const corpora::Transcript& transcript : corpus.transcripts) {
      if (std::ranges::any_of(transcript.breaks, [](int level) { return level > 0; })) {
        all.transcripts.push_back(transcript);
      }
    }
    const std::size_t marked = all.transcripts.size() - before;
    if (marked == 0) throw Error(Place{corpus.name}, "has no break marks (#1 to #4)");
    if (marked < corpus.transcripts.size()) {
      note(fmt::format("{}: left out {} lines without break marks", corpus.name,
                       corpus.transcripts.size() - marked));
    }
  }
  return all;
}

std::vector<BreakEvidence> read_speech(const ProsodyOptions& options) {
  std::vector<BreakEvidence> texts;
  for (const std::string& path : options.recordings) {
    const corpora::SpeechCorpus corpus =
        corpora::read_aishell3(read_text_file(path, options.decoding));
    for (const corpora::Transcript& transcript : corpus.transcripts) {
      if (transcript.text.size() >= kShortestSpokenText) texts.push_back(spoken_breaks(transcript));
    }
  }
  for (const std::string& path : options.phrase_lists) {
    const TextFile file = read_text_file(path, options.decoding);
    for (const Line& line : lines_of(file)) {
      if (to_utf32(line.text).size() >= kShortestSpokenText) {
        texts.push_back(comma_breaks(line.text));
      }
    }
  }
  return texts;
}

class ProsodyTraining {
 public:
  explicit ProsodyTraining(const ProsodyOptions& options)
      : options_(options),
        marked_(read_marked(options)),
        speech_(read_speech(options)),
        model_(open_model(options.model)),
        reader_(std::make_shared<const langdu::Engine>(model_, Settings{})) {
    if (!options.data_folder.empty()) files_.replace_from(options.data_folder);
  }

  /// Learns from all but one fold of the marked sentences, if that is given.
  std::string train(std::optional<std::size_t> held_out = {}) {
    BreakTrainer trainer(files_, model_);
    const auto add = [&](const BreakEvidence& evidence, double weight) {
      reader_.read(evidence.text, Layer::kPinyin);
      trainer.add(reader_.utterance(), evidence, static_cast<float>(weight));
    };
    for (std::size_t index = 0; index < marked_.transcripts.size(); ++index) {
      if (!held_out || fold_of(index) != *held_out)
        add(marked_breaks(marked_.transcripts[index]), 1);
    }
    for (const BreakEvidence& evidence : speech_) add(evidence, options_.speech_weight);
    return trainer.train(options_.trees, progress_bar());
  }

  eval::Report cross_validate() {
    if (options_.folds > marked_.transcripts.size()) {
      throw Error(Fault::kInput, fmt::format("{} sentences are too few for {} folds",
                                             marked_.transcripts.size(), options_.folds));
    }
    corpora::SpeechCorpus predicted = marked_;
    for (std::size_t fold = 0; fold < options_.folds; ++fold) {
      const Image image = compiled(train(fold));
      const Prosody prosody(image, {});
      for (std::size_t index = 0; index < predicted.transcripts.size(); ++index) {
        if (fold_of(index) == fold) predict(prosody, predicted.transcripts[index]);
      }
    }
    eval::Report report = eval::score_prosody(marked_, predicted, {});
    report.sections.resize(1);
    return report;
  }

 private:
  /// Neighbouring sentences may be alike, so a fold is one stretch of them.
  std::size_t fold_of(std::size_t sentence) const {
    return sentence * options_.folds / marked_.transcripts.size();
  }

  Image compiled(std::string trees) const {
    ModelFiles files = files_;
    files.replace("prosody/breaks.trees", {"the learned trees", std::move(trees)});
    ImageWriter writer;
    compile_prosody({{}, files, model_, writer});
    return writer.image();
  }

  void predict(const Prosody& prosody, corpora::Transcript& transcript) {
    reader_.read(to_utf8(transcript.text), Layer::kPinyin);
    Utterance utterance = reader_.utterance();
    Prosody::Scratch scratch;
    prosody.place_breaks(utterance, scratch);
    std::string line;
    format_named("prosody").write(utterance, line);
    corpora::MarkedText marked = corpora::parse_break_marks(line);
    transcript.text = std::move(marked.text);
    transcript.breaks = std::move(marked.breaks);
  }

  const ProsodyOptions& options_;
  corpora::SpeechCorpus marked_;
  std::vector<BreakEvidence> speech_;
  ModelFiles files_;
  Image model_;
  Reader reader_;
};

void train_prosody(const ProsodyOptions& options) {
  if (options.output.empty() && options.folds == 0) {
    throw Error(Fault::kArgument, "give --output for the trees, or --folds for a score, or both");
  }
  ProsodyTraining training(options);
  if (options.folds > 0) print(eval::to_table(training.cross_validate()));
  if (!options.output.empty()) write_output(options.output, training.train());
}

}  // namespace

void add_prosody_commands(Command root) {
  const auto options = std::make_shared<ProsodyOptions>();
  Command command = root.subcommand("train").subcommand(
      "prosody", "Learn where to break from text with the marks #1 to #4");
  command.option("corpora", options->corpora, "Text in Baker's format").named("FILE").required();
  command.option("-o,--output", options->output, "The tree file to write").named("FILE");
  command.option("--folds", options->folds, "Print a score by cross-validation").between(2, 100);
  command.option("--pauses", options->recordings, "Also learn from a table like AISHELL-3's")
      .named("FILE");
  command.option("--phrases", options->phrase_lists, "Also learn from lines with a comma for #3")
      .named("FILE");
  command.option("--speech-weight", options->speech_weight, "Of those two, against marked text")
      .between(0.001, 100);
  command.option("--trees", options->trees.trees, "For each level of break").between(1, 2000);
  command.option("--depth", options->trees.depth, "Of each tree").between(1, 24);
  command.option("--rate", options->trees.learning_rate, "The learning rate").between(0.001, 1);
  command.option("--encoding", options->decoding.encoding, "If it cannot be detected")
      .named("NAME");
  command.option("--model", options->model, "The model that finds the words").named("PATH");
  command.option("--data", options->data_folder, "Your own questions, laid out like models/")
      .named("FOLDER");
  command.footer(
      "Example: langdu train prosody corpus.txt --folds 5 -o my.trees\n"
      "         langdu compile --only prosody --with prosody/breaks.trees=my.trees -o my.image");
  command.on_run([options] { train_prosody(*options); });
}

}  // namespace langdu::cli
