#include "data-tools/transduce/score.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <memory>

#include "core/learning/examples.h"
#include "core/learning/word_transducer.h"
#include "core/text/text_file.h"
#include "data-tools/eval/alignment.h"
#include "data-tools/eval/run.h"

namespace langdu::cli {
namespace {

using learning::Labels;
using learning::WrittenPair;

struct TransducerTrial {
  std::string model_path;
  std::string training_path;
  bool inverse = false;
  std::size_t count = 0;
  eval::Run run;
};

/// For each word, every output that is listed.
using Listing = std::map<std::string, std::vector<std::string>>;

Listing read_listing(const TransducerTrial& trial, const std::string& path) {
  Listing listing;
  for (WrittenPair& pair : learning::read_pairs(trial.run.read(path))) {
    if (trial.inverse) std::swap(pair.word, pair.output);
    listing[pair.word].push_back(pair.output);
  }
  return listing;
}

struct WordTally {
  std::size_t words = 0;
  std::size_t wrong = 0;
  std::size_t among_best = 0;
  std::size_t symbols = 0;
  std::size_t edits = 0;
};

class TransducerScorer {
 public:
  TransducerScorer(const TransducerTrial& trial, const learning::Learned& learned)
      : trial_(trial),
        transducer_(learned,
                    trial.inverse ? learning::Direction::kInverse : learning::Direction::kForward),
        symbols_(learned.notation.symbols),
        spacing_(trial.inverse ? learned.notation.input : learned.notation.output) {
    if (!trial.training_path.empty()) trained_ = read_listing(trial, trial.training_path);
    scores_.columns = {"corpus", "part", "words", "word_errors", "symbol_errors"};
    if (trial.count > 0) scores_.columns.push_back(fmt::format("among_best_{}", trial.count));
  }

  void score(const std::string& path) {
    WordTally unseen;
    WordTally seen;
    for (auto& [word, outputs] : read_listing(trial_, path)) {
      const auto trained = trained_.find(word);
      if (trained != trained_.end()) {
        outputs.insert(outputs.end(), trained->second.begin(), trained->second.end());
      }
      score_word(word, outputs, {path}, trained == trained_.end() ? unseen : seen);
    }
    add_row(path, trial_.training_path.empty() ? "all" : "unseen", unseen);
    if (seen.words > 0) add_row(path, "in training", seen);
  }

  eval::Report report() const {
    eval::Report result{"transducer", {scores_}};
    if (!errors_.rows.empty()) result.sections.push_back(errors_);
    return result;
  }

 private:
  Labels labels_of(std::string_view output) {
    Labels labels;
    for (const std::string_view name : learning::symbol_names(output, spacing_)) {
      labels.push_back(symbols_.add(name));
    }
    return labels;
  }

  static std::size_t edits_between(const Labels& expected, const Labels& found,
                                   const Place& place) {
    const auto steps = eval::align(std::u32string(expected.begin(), expected.end()),
                                   std::u32string(found.begin(), found.end()), place);
    return std::count_if(steps.begin(), steps.end(),
                         [](const auto& step) { return step.edit != eval::Edit::kKeep; });
  }

  void score_word(const std::string& word, const std::vector<std::string>& outputs,
                  const Place& place, WordTally& tally) {
    const Labels input = transducer_.encode(word).labels;
    const Labels found = transducer_.best(input);
    std::multimap<std::size_t, Labels> by_edits;
    for (const std::string& output : outputs) {
      const Labels expected = labels_of(output);
      by_edits.emplace(edits_between(expected, found, place), expected);
    }
    const auto& [edits, nearest] = *by_edits.begin();
    ++tally.words;
    tally.symbols += nearest.size();
    tally.edits += edits;
    if (edits == 0 || is_ranked(input, by_edits)) ++tally.among_best;
    if (edits == 0) return;
    ++tally.wrong;
    if (errors_.rows.size() >= trial_.run.detail.errors) return;
    errors_.rows.push_back(
        {word, learning::spell(nearest, symbols_, spacing_), transducer_.spell_output(found)});
  }

  bool is_ranked(const Labels& input, const std::multimap<std::size_t, Labels>& expected) {
    if (trial_.count == 0) return false;
    for (const learning::Ranked& ranked : transducer_.rank(input, trial_.count)) {
      for (const auto& [edits, output] : expected) {
        if (output == ranked.output) return true;
      }
    }
    return false;
  }

  void add_row(const std::string& path, const std::string& part, const WordTally& tally) {
    const auto share = [](std::size_t some, std::size_t all) {
      return all == 0 ? eval::Share{} : eval::Share{static_cast<double>(some) / all};
    };
    scores_.rows.push_back({short_name(path), part, tally.words, share(tally.wrong, tally.words),
                            share(tally.edits, tally.symbols)});
    if (trial_.count > 0) scores_.rows.back().emplace_back(share(tally.among_best, tally.words));
  }

  const TransducerTrial& trial_;
  learning::WordTransducer transducer_;
  fst::SymbolTable symbols_;  // The model's, and those that only the references have.
  learning::Spacing spacing_;
  Listing trained_;
  eval::Section scores_{"scores", "Word transducer", {}};
  eval::Section errors_{"errors", "First errors", {"word", "expected", "found"}};
};

}  // namespace

void add_eval_transducer_command(Command root) {
  const auto trial = std::make_shared<TransducerTrial>();
  eval::Run& run = trial->run;
  run.detail.errors = 0;
  Command command = root.subcommand("eval").subcommand(
      "transducer", "Word and symbol errors of a learned transducer; any listed output is right");
  command.option("model", trial->model_path, "From `langdu train transducer`")
      .required()
      .named("MODEL");
  command.option("references", run.references, "Word, tab, output").required().named("FILE");
  command
      .option("--training", trial->training_path,
              "Score the words of this file apart, and count its outputs as listed")
      .named("FILE");
  command.flag("--inverse", trial->inverse, "From outputs to words");
  command
      .option("--nbest", trial->count, "Also count the words with a right output among the best N")
      .between(1, 10000)
      .named("N");
  command.option("--errors", run.detail.errors, "List this many errors").named("N");
  command.option("-f,--format", run.format, "The default is table, or what --output ends in")
      .one_of({"table", "json", "html"});
  command.option("-o,--output", run.output, "Write the report to a file").named("FILE");
  command.option("--encoding", run.decoding.encoding, "The files' encoding; the default detects it")
      .named("NAME");
  command.on_run([trial] {
    TransducerScorer scorer(*trial, learning::read_learned(read_text_file(trial->model_path)));
    for (const std::string& path : trial->run.references) scorer.score(path);
    trial->run.write(scorer.report());
  });
}

}  // namespace langdu::cli
