#include "models/readings/testimony.h"

#include <fmt/core.h>

namespace langdu::readings {

std::string Testimony::name_of(std::size_t kind) {
  constexpr std::array<std::string_view, kTrustLevels> kTrusts = {
      "sure", "alone", "ambiguous", "guessed", "derived", "name", "foreign"};
  constexpr std::array<std::string_view, kHintLevels> kLevels = {"mostly", "once", "always",
                                                                 "phrase", "headword"};
  if (kind < kTrustLevels) return fmt::format("word-{}", kTrusts[kind]);
  const std::size_t bits = kind - kTrustLevels;
  return fmt::format("{}-{}{}{}", (bits & 2U) != 0 ? "triple" : "pair", kLevels.at(bits >> 3U),
                     (bits & 4U) != 0 ? "-default" : "", (bits & 1U) != 0 ? "-alone" : "");
}

Testimony::Testimony(const Image& image)
    : varies_(image.array<std::uint8_t>("readings/varies")),
      trusts_(image.array<Trust>("readings/trusts")),
      hints_(image.array<ReadingTable::Slot>("readings/hints")) {}

Trust Testimony::trust(const Word& word) const {
  const Trust listed = word.entry == EntryId::kNone ? Trust::kGuessed : trust(word.entry);
  if (listed == Trust::kEdited) return listed;
  switch (word.source) {
    case Source::kUser:  // A reading that the caller gave is settled, and so never asked about.
    case Source::kDictionary: return listed;
    case Source::kName: return Trust::kName;
    case Source::kTransliteration: return Trust::kForeign;
    default: return Trust::kDerived;
  }
}

std::span<const Vote> Testimony::votes(const Site& site, Votes& room) const {
  std::size_t count = 0;
  room[count++] = {site.listed, static_cast<std::uint16_t>(trust(site.utterance.words[site.word]))};
  if (!varies(site.hanzi())) return {room.data(), count};
  bool disputed = false;
  for (std::size_t index = 0; index < (disputed ? hint::kWindows.size() : hint::kPairs); ++index) {
    const hint::Window window = hint::kWindows[index];
    const Sign first = site.at(window.first);
    const Sign second = site.at(window.second);
    if (!is_hanzi(first) || !is_hanzi(second)) continue;
    const std::size_t setting = (index < hint::kPairs ? 0 : 2) + (site.is_alone() ? 1 : 0);
    hints_.for_each(
        hint::key(site.hanzi(), index, static_cast<HanziId>(first), static_cast<HanziId>(second)),
        [&](Pinyin reading, std::int16_t value) {
          disputed |= value >= hint::kDisputed;
          const std::size_t kind =
              kTrustLevels + static_cast<std::size_t>(value % hint::kDisputed) * 4 + setting;
          if (count < room.size() && kind < kKinds) {
            room[count++] = {reading, static_cast<std::uint16_t>(kind)};
          }
        });
  }
  return {room.data(), count};
}

}  // namespace langdu::readings
