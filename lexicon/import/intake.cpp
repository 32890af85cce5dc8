#include "lexicon/import/intake.h"

#include <fmt/core.h>

#include "core/text/utf8.h"

namespace langdu::lexicon {

std::optional<std::vector<Pinyin>> Intake::checked_reading(std::u32string_view word,
                                                           std::string_view text,
                                                           const Place& place) {
  std::string cause = "not one syllable for each hanzi";
  try {
    std::vector<Pinyin> reading = parse_reading(text);
    if (reading.size() == word.size()) {
      undo_yi_bu_sandhi(word, reading);
      return reading;
    }
  } catch (const Error& error) {
    cause = error.what();
  }
  const Error rejection(place, fmt::format("{} [{}]: {}", to_utf8(word), text, cause));
  report_.rejected.emplace_back(rejection.what());
  return std::nullopt;
}

void Intake::add(const Claim& claim) {
  editor_.insert(claim);
  ++report_.claims;
}

void undo_yi_bu_sandhi(std::u32string_view word, std::vector<Pinyin>& reading) {
  for (std::size_t at = 0; at < word.size(); ++at) {
    Pinyin& syllable = reading[at];
    if (word[at] == U'一' && syllable.spelling() == "yi") syllable = syllable.with_tone(1);
    if (word[at] != U'不' || syllable.spelling() != "bu") continue;
    const bool asks = at > 0 && at + 1 < word.size() && word[at - 1] == word[at + 1];
    if (syllable.tone() != kNeutralTone || at == 0 || asks) syllable = syllable.with_tone(4);
  }
}

}  // namespace langdu::lexicon
