#include "models/readings/site.h"

#include <unicode/uchar.h>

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

Sign Site::mark_of(const Character& character) {
  if (character.kind == Kind::kDigit) return Sign::kNumber;
  if (character.kind == Kind::kLetter) return Sign::kLatin;
  if (character.code == U'、' || character.code == U'·') return Sign::kList;
  if (std::u32string_view(U"。.!?;…").find(character.code) != std::u32string_view::npos) {
    return Sign::kStop;
  }
  const std::uint32_t category = U_GET_GC_MASK(static_cast<UChar32>(character.code));
  if ((category & (U_GC_PS_MASK | U_GC_PI_MASK)) != 0) return Sign::kOpen;
  return (category & (U_GC_PE_MASK | U_GC_PF_MASK)) != 0 ? Sign::kClose : Sign::kComma;
}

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
