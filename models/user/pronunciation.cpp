#include "models/user/pronunciation.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/error.h"
#include "core/text/ascii.h"
#include "core/text/characters.h"
#include "core/text/fields.h"
#include "core/text/utf8.h"
#include "models/english/arpabet.h"

namespace langdu {
namespace {

constexpr std::size_t kLongestSyllable = 10;  // In bytes.
constexpr std::size_t kLongestUnspaced = 64;

// Azure writes a space before each tone.
std::string with_tones_joined(std::string_view written) {
  std::string joined;
  for (const char byte : written) {
    while (is_ascii_digit(byte) && joined.ends_with(' ')) joined.pop_back();
    joined += byte;
  }
  return joined;
}

// Pinyin as books print it, "chóngqìng". There a syllable that begins with a, e or o has an
// apostrophe before it, which leaves one way to cut.
bool append_unspaced(std::string_view written, std::vector<Pinyin>& syllables) {
  const auto is_consonant = [](char byte) {
    return is_ascii_letter(byte) && std::string_view("aeiouv").find(byte) == std::string_view::npos;
  };
  for (std::size_t size = std::min(written.size(), kLongestSyllable); size > 0; --size) {
    const std::string_view rest = written.substr(size);
    if (!rest.empty() && !is_consonant(rest[0])) continue;
    const std::optional<Pinyin> first = Pinyin::parse(written.substr(0, size));
    if (!first) continue;
    syllables.push_back(*first);
    if (rest.empty() || append_unspaced(rest, syllables)) return true;
    syllables.pop_back();
  }
  return false;
}

// "huar1" is hua1 and er5.
bool append_erhua(std::string_view written, std::vector<Pinyin>& syllables) {
  const std::size_t r = written.rfind('r');
  if (r == std::string_view::npos || r == 0 || r + 2 < written.size()) return false;
  const std::optional<Pinyin> host = Pinyin::parse(std::string(written).erase(r, 1));
  if (host) syllables.insert(syllables.end(), {*host, parse_reading("er5").front()});
  return host.has_value();
}

std::vector<Pinyin> parse_syllables(std::string_view written) {
  std::vector<Pinyin> syllables;
  const std::string joined = with_tones_joined(written);
  for (const std::string_view field : split_at_spaces(joined)) {
    if (const std::optional<Pinyin> single = Pinyin::parse(field)) {
      syllables.push_back(*single);
      continue;
    }
    const bool has_marks = !std::all_of(field.begin(), field.end(), is_ascii);
    if (append_erhua(field, syllables) ||
        (has_marks && field.size() <= kLongestUnspaced && append_unspaced(field, syllables))) {
      continue;
    }
    const std::vector<Pinyin> several = parse_reading(field);
    syllables.insert(syllables.end(), several.begin(), several.end());
  }
  return syllables;
}

// Without a single tone, "chong qing" would be read in the neutral tone, which nobody means.
void require_tones(std::string_view written, const std::vector<Pinyin>& syllables) {
  const auto is_toned = [](Pinyin syllable) { return syllable.tone() != kNeutralTone; };
  if (syllables.size() == 1 || std::any_of(syllables.begin(), syllables.end(), is_toned) ||
      std::any_of(written.begin(), written.end(), is_ascii_digit)) {
    return;
  }
  throw Error(Fault::kInput,
              fmt::format("'{}' has no tones; write digits or marks, and 5 for neutral", written));
}

}  // namespace

Pronunciation parse_pronunciation(std::u32string_view text, std::string_view written) {
  if (written.empty()) return {};
  if (has_ideograph(written)) return {.alias = std::string(written)};
  const auto hanzi =
      static_cast<std::size_t>(std::count_if(text.begin(), text.end(), is_ideograph));
  if (hanzi == 0 && encode_arpabet(written)) {
    std::string phones;
    for (const std::string_view phone : split_at_spaces(written)) phones.append(phone) += ' ';
    return {.phones = std::string(trim(phones))};
  }
  std::vector<Pinyin> syllables = parse_syllables(written);
  require_tones(written, syllables);
  if (hanzi == text.size() && syllables.size() != hanzi) {
    throw Error(Fault::kInput,
                fmt::format("{} has {} hanzi, but '{}' has {} syllable{}", to_utf8(text), hanzi,
                            written, syllables.size(), syllables.size() == 1 ? "" : "s"));
  }
  return {.syllables = std::move(syllables)};
}

}  // namespace langdu
