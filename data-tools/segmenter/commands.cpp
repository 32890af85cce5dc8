#include "data-tools/segmenter/commands.h"

#include <memory>

#include "core/text/utf8.h"
#include "data-tools/cli/output.h"
#include "data-tools/corpora/segmented.h"
#include "data-tools/segmenter/costs.h"
#include "models/engine/model.h"
#include "models/segmenter/standard/training.h"

namespace langdu::cli {
namespace {

struct StandardOptions {
  std::vector<std::string> corpora;
  std::string output;
  std::string model;
  Decoding decoding;
  std::size_t passes = 8;
};

void train_segmenter(const StandardOptions& options) {
  std::vector<SegmentedSentence> sentences;
  for (const std::string& path : options.corpora) {
    const corpora::SegmentedCorpus corpus =
        corpora::read_segmented(read_text_file(path, options.decoding));
    bool has_cuts = false;
    for (const corpora::Sentence& sentence : corpus.sentences) {
      SegmentedSentence& words = sentences.emplace_back();
      for (const corpora::Token& token : sentence.words) words.push_back(to_utf8(token.text));
      has_cuts |= words.size() > 1;
    }
    if (!has_cuts) throw Error(Place{path}, "no sentence has spaces between its words");
  }
  const auto engine = std::make_shared<const langdu::Engine>(open_model(options.model), Settings());
  write_output(options.output, train_standard(engine, sentences, options.passes, progress_bar()));
}

}  // namespace

void add_segmenter_commands(Command root) {
  const auto options = std::make_shared<StandardOptions>();
  Command command =
      root.subcommand("train").subcommand("segmenter", "Learn your own standard of segmentation");
  command.option("corpus", options->corpora, "Spaced words or CoNLL-U").named("FILE").required();
  command.option("-o,--output", options->output, "The standard, for --standard")
      .named("FILE")
      .required();
  command.option("--passes", options->passes, "Over the corpus").between(1, 1000);
  command.option("--encoding", options->decoding.encoding, "If not to be detected").named("NAME");
  command.option("--model", options->model, "In place of the default").named("PATH");
  command.footer(
      "Example: langdu train segmenter ours.txt -o ours.standard\n"
      "         langdu read --standard ours.standard --format words 展览馆");
  command.on_run([options] { train_segmenter(*options); });

  add_cost_training(root.subcommand("train"));
}

}  // namespace langdu::cli
