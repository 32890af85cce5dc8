#include "models/readings/site.h"

#include <algorithm>
#include <array>

#include "core/text/characters.h"
#include "core/text/utf8.h"
#include "models/stage/fields.h"

namespace langdu::readings {
namespace {

constexpr std::array<std::string_view, 10> kMarkNames = {
    "UNSEEN", "STOP", "COMMA", "LIST", "OPEN", "CLOSE", "NUMBER", "LATIN", "LONE", "LONG"};

std::size_t offset_from(Sign first, Sign sign) {
  return static_cast<std::size_t>(sign) - static_cast<std::size_t>(first);
}

}  // namespace

std::string text_of(Sign sign, const HanziTable& hanzi) {
  if (is_hanzi(sign)) return to_utf8(hanzi.code(static_cast<HanziId>(sign)));
  if (sign < Sign::kFirstTag) return std::string(kMarkNames.at(offset_from(Sign::kUnseen, sign)));
  if (sign < Sign::kFirstSyllable) {
    return std::string(name_of(static_cast<Tag>(offset_from(Sign::kFirstTag, sign))));
  }
  const std::size_t syllable = offset_from(Sign::kFirstSyllable, sign);
  return Pinyin(syllable / kSignsPerBase, static_cast<int>(syllable % kSignsPerBase)).text();
}

Sign parse_sign(std::string_view text, const HanziTable& hanzi, const Place& place) {
  if (const std::u32string codes = to_utf32(text); codes.size() == 1 && is_ideograph(codes[0])) {
    const HanziId plain = hanzi.find(codes[0]).plain;
    return plain == kNoHanzi ? Sign::kUnseen : sign_of(plain);
  }
  if (const auto* mark = std::ranges::find(kMarkNames, text); mark != kMarkNames.end()) {
    return Sign{static_cast<std::uint32_t>(Sign::kUnseen) +
                static_cast<std::uint32_t>(mark - kMarkNames.begin())};
  }
  if (const auto tag = parse_tag(text)) return sign_of(*tag);
  return sign_of(reading_at(text, 1, place).front());
}

}  // namespace langdu::readings
