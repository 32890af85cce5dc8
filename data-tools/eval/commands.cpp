#include "data-tools/eval/commands.h"

#include "core/text/fields.h"
#include "data-tools/cli/output.h"
#include "data-tools/eval/alignment.h"
#include "data-tools/eval/normalization.h"
#include "data-tools/eval/polyphones.h"
#include "data-tools/eval/prosody.h"
#include "data-tools/eval/run.h"
#include "data-tools/eval/spoken.h"
#include "data-tools/eval/word_commands.h"

namespace langdu::eval {
namespace {

// An answer to each item of the reference: `ours(item)`, or `theirs(line, item)` from a file.
template <class Item, class Ours, class Theirs>
std::vector<std::string> answers(const Trial& trial, const std::vector<Item>& items, Ours ours,
                                 Theirs theirs) {
  require_sentences(items.size(), trial.reference);
  std::vector<std::string> all;
  if (trial.system.empty()) {
    const Progress progress = cli::progress_bar();
    for (const Item& item : items) {
      progress.report("reading", all.size(), items.size());
      all.push_back(ours(item));
    }
    return all;
  }
  const TextFile file = trial.run.read(trial.system);
  std::vector<Line> lines = lines_of(file);
  // A blank line is an empty answer only if the count needs it to be.
  if (lines.size() != items.size()) {
    std::erase_if(lines, [](const Line& line) { return trim(line.text).empty(); });
  }
  require_same_count(items.size(), trial.reference, lines.size(), file.name);
  for (const Item& item : items) all.push_back(theirs(lines[all.size()], item));
  return all;
}

constexpr auto kWholeLine = [](const Line& line, const auto& /*item*/) {
  return std::string(line.text);
};

Report try_spoken(const Trial& trial) {
  const corpora::SpeechCorpus reference =
      corpora::read_transcripts(trial.run.read(trial.reference));
  const auto ours = [&](const auto& item) { return trial.own.read(item.text, "spoken"); };
  return score_spoken(reference, answers(trial, reference.transcripts, ours, kWholeLine),
                      trial.run.detail);
}

Report try_prosody(const Trial& trial) {
  const corpora::SpeechCorpus reference =
      corpora::read_transcripts(trial.run.read(trial.reference));
  if (!trial.system.empty()) {
    return score_prosody(reference, corpora::read_baker(trial.run.read(trial.system)),
                         trial.run.detail);
  }
  const auto ours = [&](const auto& item) { return trial.own.read(item.text, "prosody"); };
  corpora::SpeechCorpus output{"langdu", {}};
  for (const std::string& line : answers(trial, reference.transcripts, ours, kWholeLine)) {
    corpora::MarkedText marked = corpora::parse_break_marks(line);
    output.transcripts.push_back(
        {std::move(marked.text), std::move(marked.breaks), {}, {}, output.transcripts.size() + 1});
  }
  return score_prosody(reference, output, trial.run.detail);
}

Report try_polyphones(const Trial& trial) {
  const corpora::PolyphoneCorpus reference = corpora::read_cpp(trial.reference, trial.run.decoding);
  const auto ours = [&](const auto& item) { return trial.own.reading_of(item); };
  return score_polyphones(reference, answers(trial, reference.examples, ours, reading_in),
                          trial.run.detail);
}

Report try_normalization(const Trial& trial) {
  const NormalizationCorpus reference = read_normalization_pairs(trial.run.read(trial.reference));
  const auto ours = [&](const auto& item) { return trial.own.read(item.written, "normalized"); };
  return score_normalization(reference, answers(trial, reference.pairs, ours, kWholeLine),
                             trial.run.detail);
}

}  // namespace
}  // namespace langdu::eval

namespace langdu::cli {

void add_eval_commands(Command root) {
  constexpr const char* kTranscripts = "Transcripts in Baker's or AISHELL-3's format";
  Command group = root.subcommand("eval");
  eval::add_word_commands(group);
  eval::declare_measure(group.subcommand("polyphones", "Score the readings of polyphones"),
                        "CPP's NAME.sent, beside its NAME.lb; or a table of sentence and reading",
                        "a reading a line", eval::try_polyphones);
  eval::declare_measure(group.subcommand("spoken", "Score syllables and tones as they are spoken"),
                        kTranscripts, "a line of pinyin a sentence", eval::try_spoken);
  eval::declare_measure(group.subcommand("prosody", "Score prosodic breaks"), kTranscripts,
                        "a line of text with #1 to #4 a sentence", eval::try_prosody);
  eval::declare_measure(group.subcommand("normalization", "Score numbers and symbols in words"),
                        "A table of written and spoken forms", "a spoken form a line",
                        eval::try_normalization);
}

}  // namespace langdu::cli
