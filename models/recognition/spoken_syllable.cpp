#include "models/recognition/spoken_syllable.h"

#include <fmt/core.h>

#include <optional>

#include "core/text/ascii.h"

namespace langdu::recognition {
namespace {

std::string with_ending(std::string_view stem, const SpokenSyllable& syllable) {
  return fmt::format("{}{}{}", stem, syllable.rhotic ? "r" : "", syllable.pinyin.tone());
}

std::optional<SpokenSyllable> parse_with_suffix(std::string_view letters, std::string_view digit) {
  const auto parse = [&](std::string_view stem) {
    return Pinyin::parse(std::string(stem).append(digit));
  };
  if (const std::optional<Pinyin> plain = parse(letters)) return SpokenSyllable{*plain, false};
  if (!letters.ends_with('r') && !letters.ends_with('R')) return std::nullopt;
  const std::optional<Pinyin> host = parse(letters.substr(0, letters.size() - 1));
  if (!host || !SpokenSyllable{*host, true}.exists()) return std::nullopt;
  return SpokenSyllable{*host, true};
}

}  // namespace

bool SpokenSyllable::exists() const {
  return !rhotic || (pinyin.spelling() != "er" && pinyin.spelling() != "e");
}

std::string SpokenSyllable::text() const { return with_ending(pinyin.spelling(), *this); }
std::string SpokenSyllable::final_phone() const { return with_ending(pinyin.rhyme(), *this); }

std::vector<SpokenSyllable> spoken_syllables() {
  std::vector<SpokenSyllable> all;
  for (std::size_t base = 1; base < Pinyin::base_count(); ++base) {
    for (int tone = 1; tone <= kNeutralTone; ++tone) {
      const Pinyin pinyin(base, tone);
      all.push_back({pinyin, false});
      if (SpokenSyllable{pinyin, true}.exists()) all.push_back({pinyin, true});
    }
  }
  return all;
}

std::vector<SpokenSyllable> parse_spoken(std::string_view written) {
  const bool has_digit = !written.empty() && is_ascii_digit(written.back());
  const std::size_t length = written.size() - (has_digit ? 1 : 0);
  const std::optional<SpokenSyllable> syllable =
      parse_with_suffix(written.substr(0, length), written.substr(length));
  if (!syllable) return {};
  if (has_digit || syllable->pinyin.tone() != kNeutralTone) return {*syllable};
  std::vector<SpokenSyllable> tones;
  for (int tone = 1; tone <= kNeutralTone; ++tone) {
    tones.push_back({syllable->pinyin.with_tone(tone), syllable->rhotic});
  }
  return tones;
}

}  // namespace langdu::recognition
