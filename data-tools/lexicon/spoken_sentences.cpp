#include "data-tools/lexicon/spoken_sentences.h"

#include <optional>

#include "data-tools/corpora/transcripts.h"
#include "lexicon/import/intake.h"

namespace langdu::cli {
namespace {

std::optional<SpokenSentence> paired(const corpora::Transcript& transcript) {
  const auto positions = corpora::hanzi_positions(transcript);
  if (!positions) return std::nullopt;
  SpokenSentence sentence{transcript.text, std::vector<Pinyin>(transcript.text.size())};
  for (std::size_t index = 0; index < positions->size(); ++index) {
    std::string written = transcript.syllables[index];
    const std::size_t at = (*positions)[index];
    if (corpora::has_erhua(written)) {
      written.erase(written.rfind('r'), 1);
      if (sentence.text[at + 1] == U'儿') sentence.spoken[at + 1] = *Pinyin::parse("er5");
    }
    const auto syllable = Pinyin::parse(written);
    if (!syllable) return std::nullopt;
    sentence.spoken[at] = *syllable;
  }
  return sentence;
}

std::string without_accent(Pinyin syllable) {
  std::string merged(syllable.spelling());
  if (syllable.initial().size() == 2) merged.erase(1, 1);
  if (syllable.initial() == "n") merged[0] = 'l';
  if (merged.ends_with("ng")) merged.pop_back();
  return merged;
}

}  // namespace

std::vector<SpokenSentence> spoken_sentences(const TextFile& file) {
  std::vector<SpokenSentence> sentences;
  for (const corpora::Transcript& transcript : corpora::read_transcripts(file).transcripts) {
    if (auto sentence = paired(transcript)) sentences.push_back(std::move(*sentence));
  }
  if (sentences.empty()) throw Error(Place{file.name}, "no text has one syllable for each hanzi");
  return sentences;
}

Pinyin intended_reading(const SpokenSentence& sentence, std::size_t at,
                        std::span<const Pinyin> candidates) {
  std::vector<Pinyin> undone = sentence.spoken;
  lexicon::undo_yi_bu_sandhi(sentence.text, undone);
  const Pinyin spoken = undone[at];
  // The next syllable may itself have been raised, or have lost its third tone (想想, 哪里).
  const int next = at + 1 < undone.size() ? sentence.spoken[at + 1].tone() : 0;
  const bool may_be_raised = spoken.tone() == 2 && (next == 2 || next == 3 || next == kNeutralTone);

  for (const bool accented : {false, true}) {
    Pinyin same;
    Pinyin raised;
    Pinyin weakened;
    for (const Pinyin candidate : candidates) {
      if (accented ? without_accent(candidate) != without_accent(spoken)
                   : candidate.base() != spoken.base()) {
        continue;
      }
      if (candidate.tone() == spoken.tone()) same = same ? same : candidate;
      if (candidate.tone() == 3 && may_be_raised) raised = candidate;
      if (spoken.tone() == kNeutralTone) weakened = candidate.with_tone(kNeutralTone);
    }
    if (same && raised) return {};
    for (const Pinyin found : {same, raised, weakened}) {
      if (found) return found;
    }
  }
  return {};
}

}  // namespace langdu::cli
