#include "data-tools/eval/word_commands.h"

#include "data-tools/eval/affixes.h"
#include "data-tools/eval/agreement.h"
#include "data-tools/eval/dictionary_matching.h"
#include "data-tools/eval/names.h"
#include "data-tools/eval/run.h"

namespace langdu::eval {
namespace {

using corpora::SegmentedCorpus;

constexpr const char* kWordFormats = "Words separated by spaces, or CoNLL-U";

SegmentedCorpus words_under_test(const Trial& trial, const SegmentedCorpus& reference) {
  return trial.system.empty() ? trial.own.segment(reference, "langdu")
                              : trial.run.read_segmented(trial.system);
}

void add_segmentation(cli::Command command) {
  const auto score = [](const Trial& trial) {
    const SegmentedCorpus reference = trial.run.read_segmented(trial.reference);
    return score_segmentation(reference, words_under_test(trial, reference),
                              trial.run.known_words(trial.own), trial.run.detail);
  };
  declare_measure(command, kWordFormats, "in the same formats", score)->declare_vocabulary(command);
  command.footer("Example: langdu eval segmentation pku.txt msr.txt -o report.html");
}

void add_names(cli::Command command) {
  declare_measure(command, "BIO labels, CoNLL-U with NER=, or words as word/tag",
                  "in the same formats", [](const Trial& trial) {
                    const SegmentedCorpus reference = trial.run.read_segmented(trial.reference);
                    return score_names(reference, words_under_test(trial, reference),
                                       trial.run.detail);
                  });
}

void add_affixes(cli::Command command) {
  const auto chosen = std::make_shared<std::vector<std::string>>();
  declare_measure(command, kWordFormats, "in the same formats", [chosen](const Trial& trial) {
    const std::vector<std::string> from_paper = {"不下", "不下去", "不了", "得了", "们"};
    const SegmentedCorpus reference = trial.run.read_segmented(trial.reference);
    return score_affixes(reference, words_under_test(trial, reference),
                         chosen->empty() ? from_paper : *chosen, trial.run.detail);
  });
  command.option(
      "--affix", *chosen,
      "A suffix, or a prefix and a hyphen (老-); the default is 不下 不下去 不了 得了 们");
}

struct Study {
  Run run;
  bool files_only = false;
  std::string matrix;
  std::vector<std::string> methods;
};

std::vector<SegmentedCorpus> papers_methods(const Run& run, const SegmentedCorpus& text) {
  OwnSystem full(run.engine);
  cli::EngineOptions pared_down = run.engine;
  pared_down.without = {"morphology", "names", "transliteration", "context"};
  const Vocabulary vocabulary = run.known_words(full);
  return {segment_by_matching(text, vocabulary, Match::kShortest),
          segment_by_matching(text, vocabulary, Match::kLongest),
          OwnSystem(pared_down).segment(text, "dictionary-only"), full.segment(text, "full")};
}

Panel panel_of(const Study& study) {
  const Run& run = study.run;
  if (run.references.empty() == study.matrix.empty()) {
    throw Error(Fault::kArgument, "give either the judges' files or --matrix");
  }
  if (study.matrix.empty() ? !study.methods.empty() : !run.systems.empty()) {
    throw Error(Fault::kArgument, "--method goes with --matrix, and --system with judges' files");
  }
  if (!study.matrix.empty()) return read_panel(run.read(study.matrix), study.methods);
  std::vector<SegmentedCorpus> people;
  for (const std::string& path : run.references) {
    people.push_back(run.read_segmented(path));
    require_same_text(people.front(), people.back());
  }
  std::vector<SegmentedCorpus> methods;
  if (!study.files_only) methods = papers_methods(run, people.front());
  for (const std::string& path : run.systems) methods.push_back(run.read_segmented(path));
  return compare_judges(people, methods);
}

void add_agreement(cli::Command command) {
  const auto study = std::make_shared<Study>();
  command.option("judges", study->run.references, "Each person's segmentation of the same text")
      .named("FILE");
  command.option("--system", study->run.systems, "Another system's segmentation of it")
      .named("FILE");
  command.flag("--files-only", study->files_only,
               "Leave out the greedy, anti-greedy, dictionary-only and full methods");
  command.option("--matrix", study->matrix, "Study this table of similarities instead")
      .named("FILE");
  command.option("--method", study->methods, "A judge of the matrix that is not a person")
      .named("NAME");
  study->run.declare_vocabulary(command);
  study->run.declare_common(command);
  command.footer("Example: langdu eval agreement first.txt second.txt third.txt -o study.html");
  command.on_run([study] { study->run.write(study_agreement(panel_of(*study))); });
}

}  // namespace

void add_word_commands(cli::Command eval) {
  add_segmentation(eval.subcommand("segmentation", "Score words against people's segmentations"));
  add_agreement(eval.subcommand("agreement", "Compare several people's and methods' words"));
  add_names(eval.subcommand("names", "Score personal names"));
  add_affixes(eval.subcommand("affixes", "Score derived words, affix by affix"));
}

}  // namespace langdu::eval
