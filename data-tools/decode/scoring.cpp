#include "data-tools/decode/scoring.h"

#include <algorithm>
#include <memory>
#include <string>
#include <vector>

#include "core/text/characters.h"
#include "core/text/text_file.h"
#include "core/text/utf8.h"
#include "data-tools/cli/output.h"
#include "data-tools/corpora/transcripts.h"
#include "data-tools/decode/decoder_options.h"
#include "data-tools/eval/alignment.h"
#include "data-tools/eval/run.h"
#include "data-tools/eval/scores.h"
#include "lexicon/syllable.h"

namespace langdu::cli {
namespace {

struct ScoringOptions {
  DecoderOptions decoder;
  bool toneless = false;
};

// A sentence that cannot be decoded is reported, and all its hanzi count as missed.
std::string decoded(recognition::Decoder& decoder, const corpora::Transcript& transcript,
                    bool toneless, const Place& place) {
  if (transcript.syllables.empty()) throw Error(place, "this sentence has no line of pinyin");
  std::string pinyin;
  for (const std::string& syllable : transcript.syllables) pinyin.append(syllable).append(" ");
  if (toneless) std::erase_if(pinyin, is_tone_digit);
  try {
    return decoder.decode(pinyin, recognition::Units::kPinyin).best();
  } catch (const Error& error) {
    note(Error(place, error.what()).what());
    return "";
  }
}

std::vector<std::string> decodings_for(const corpora::SpeechCorpus& reference,
                                       const eval::Trial& trial, const ScoringOptions& options) {
  std::vector<std::string> texts;
  if (!trial.system.empty()) {
    const TextFile file = trial.run.read(trial.system);
    for (const Line& line : lines_of(file)) texts.emplace_back(line.text);
    if (texts.size() != reference.transcripts.size()) std::erase(texts, "");
    eval::require_same_count(reference.transcripts.size(), reference.name, texts.size(), file.name);
    return texts;
  }
  const std::unique_ptr<recognition::Decoder> decoder =
      options.decoder.open(trial.run.engine.model);
  const Progress progress = progress_bar();
  for (const corpora::Transcript& transcript : reference.transcripts) {
    progress.report("decoding", texts.size(), reference.transcripts.size());
    texts.push_back(
        decoded(*decoder, transcript, options.toneless, {reference.name, transcript.line}));
  }
  return texts;
}

eval::Ratio compare_hanzi(std::u32string_view expected, std::u32string_view found,
                          const Place& place, eval::Mistakes& mistakes) {
  eval::Ratio errors{0, expected.size()};
  for (const eval::AlignmentStep& step : eval::align(expected, found, place)) {
    if (step.edit == eval::Edit::kKeep) continue;
    ++errors.part;
    const bool is_extra = step.edit == eval::Edit::kInsert;
    const bool is_missing = step.edit == eval::Edit::kDelete;
    const corpora::CharSpan span{step.expected, step.expected + (is_extra ? 0 : 1)};
    const std::string hanzi = eval::slice(expected, span);
    const char* const kind = is_extra     ? "extra hanzi"
                             : is_missing ? "missing hanzi"
                                          : "other hanzi";
    mistakes.add({kind, hanzi, hanzi, is_missing ? "" : to_utf8(found[step.found])}, expected, span,
                 place.line);
  }
  return errors;
}

eval::Report score_decoding(const eval::Trial& trial, const ScoringOptions& options) {
  const corpora::SpeechCorpus reference =
      corpora::read_transcripts(trial.run.read(trial.reference));
  eval::require_sentences(reference.transcripts.size(), reference.name);
  const std::vector<std::string> texts = decodings_for(reference, trial, options);
  const std::string corpus = short_name(reference.name);
  eval::Mistakes mistakes(corpus, trial.run.detail);
  std::vector<eval::Ratio> errors;
  eval::Ratio total;
  for (const corpora::Transcript& transcript : reference.transcripts) {
    errors.push_back(compare_hanzi(only_ideographs(transcript.text),
                                   only_ideographs(to_utf32(texts[errors.size()])),
                                   {reference.name, transcript.line}, mistakes));
    total += errors.back();
  }
  eval::Section scores = eval::error_rates("Hanzi from speech", corpus, "characters", errors);
  const eval::Ratio right{total.whole - std::min(total.part, total.whole), total.whole};
  scores.columns.emplace_back("characters_right");
  scores.rows.front().emplace_back(right.share());
  return mistakes.report("decoding", std::move(scores));
}

}  // namespace

void add_decoding_score(Command root) {
  const auto options = std::make_shared<ScoringOptions>();
  Command command =
      root.subcommand("eval").subcommand("decoding", "Score hanzi decoded from pinyin");
  eval::declare_measure(
      command, "Transcripts in Baker's or AISHELL-3's format", "a line of hanzi a sentence",
      [options](const eval::Trial& trial) { return score_decoding(trial, *options); });
  command.flag("--toneless", options->toneless, "Hide the tones from the decoder");
  options->decoder.declare(command);
}

}  // namespace langdu::cli
