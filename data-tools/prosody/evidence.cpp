#include "data-tools/prosody/evidence.h"

#include "core/text/utf8.h"

namespace langdu::cli {
namespace {

/// About one in this many ends of phrases has a pause.
constexpr std::size_t kPhrasesPerPause = 3;

void append_character(BreakEvidence& evidence, char32_t code, std::optional<Break> after) {
  append_utf8(evidence.text, code);
  evidence.breaks.resize(evidence.text.size());
  evidence.breaks.back() = after;
}

}  // namespace

BreakEvidence marked_breaks(const corpora::Transcript& transcript) {
  BreakEvidence evidence;
  for (std::size_t index = 0; index < transcript.text.size(); ++index) {
    append_character(evidence, transcript.text[index],
                     static_cast<Break>(transcript.breaks[index]));
  }
  return evidence;
}

BreakEvidence spoken_breaks(const corpora::Transcript& transcript) {
  const std::optional<std::vector<std::size_t>> positions = hanzi_positions(transcript);
  if (!positions || transcript.pauses.empty()) return {};
  std::vector<std::optional<Break>> breaks(transcript.text.size());
  for (std::size_t index = 0; index + 1 < positions->size(); ++index) {
    std::optional<Break>& after = breaks[(*positions)[index + 1] - 1];
    const bool keeps_third = transcript.syllables[index].ends_with('3') &&
                             transcript.syllables[index + 1].ends_with('3');
    if (transcript.pauses[index] || keeps_third) {
      after = Break::kPhrase;
    } else if ((transcript.line + index) % kPhrasesPerPause == 0) {
      after = Break::kNone;
    }
  }
  BreakEvidence evidence{{}, {}, Break::kPhrase};
  for (std::size_t index = 0; index < breaks.size(); ++index) {
    append_character(evidence, transcript.text[index], breaks[index]);
  }
  return evidence;
}

BreakEvidence comma_breaks(std::string_view line) {
  BreakEvidence evidence{{}, {}, Break::kIntonationPhrase};
  for (const char32_t code : to_utf32(line)) {
    if (code != U'，') {
      append_character(evidence, code, Break::kNone);
    } else if (!evidence.breaks.empty()) {
      evidence.breaks.back() = Break::kIntonationPhrase;
    }
  }
  return evidence;
}

}  // namespace langdu::cli
