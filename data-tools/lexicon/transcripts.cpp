#include "data-tools/lexicon/transcripts.h"

#include <optional>

#include "core/text/characters.h"
#include "core/text/fields.h"
#include "core/text/utf8.h"
#include "lexicon/import/intake.h"

namespace langdu::cli {
namespace {

std::optional<std::vector<Pinyin>> spoken_syllables(std::string_view text) {
  std::vector<Pinyin> syllables;
  for (const std::string_view written : split_at_spaces(text)) {
    if (const auto plain = Pinyin::parse(written)) {
      syllables.push_back(*plain);
      continue;
    }
    const std::size_t suffix = written.rfind('r');
    if (suffix == std::string_view::npos) return std::nullopt;
    const auto host = Pinyin::parse(std::string(written).erase(suffix, 1));
    if (!host) return std::nullopt;
    syllables.insert(syllables.end(), {*host, *Pinyin::parse("er5")});
  }
  return syllables;
}

std::optional<Transcript> paired(std::u32string text, const std::vector<Pinyin>& syllables) {
  Transcript transcript{std::move(text), {}};
  auto next = syllables.begin();
  for (const char32_t character : transcript.text) {
    const bool read = is_ideograph(character);
    if (read && next == syllables.end()) return std::nullopt;
    transcript.spoken.push_back(read ? *next++ : Pinyin());
  }
  if (next != syllables.end()) return std::nullopt;
  return transcript;
}

std::string without_accent(Pinyin syllable) {
  std::string merged(syllable.spelling());
  if (syllable.initial().size() == 2) merged.erase(1, 1);
  if (syllable.initial() == "n") merged[0] = 'l';
  if (merged.ends_with("ng")) merged.pop_back();
  return merged;
}

}  // namespace

std::vector<Transcript> parse_transcripts(const TextFile& file) {
  std::vector<Transcript> transcripts;
  for (const Row& row : rows_of(file, 3)) {
    const auto syllables = spoken_syllables(row.fields[2]);
    if (!syllables) continue;
    if (auto transcript = paired(to_utf32(row.fields[1]), *syllables)) {
      transcripts.push_back(std::move(*transcript));
    }
  }
  return transcripts;
}

Pinyin intended_reading(const Transcript& transcript, std::size_t at,
                        std::span<const Pinyin> candidates) {
  std::vector<Pinyin> undone = transcript.spoken;
  lexicon::undo_yi_bu_sandhi(transcript.text, undone);
  const Pinyin spoken = undone[at];
  // The next syllable may itself have been raised, or have lost its third tone (想想, 哪里).
  const int next = at + 1 < undone.size() ? transcript.spoken[at + 1].tone() : 0;
  const bool may_be_raised = spoken.tone() == 2 && (next == 2 || next == 3 || next == kNeutralTone);

  for (const bool accented : {false, true}) {
    Pinyin changed;
    for (const Pinyin candidate : candidates) {
      if (accented ? without_accent(candidate) != without_accent(spoken)
                   : candidate.base() != spoken.base()) {
        continue;
      }
      if (candidate.tone() == spoken.tone()) return candidate;
      if (spoken.tone() == kNeutralTone) changed = candidate.with_tone(kNeutralTone);
      if (candidate.tone() == 3 && may_be_raised) changed = candidate;
    }
    if (changed) return changed;
  }
  return {};
}

}  // namespace langdu::cli
