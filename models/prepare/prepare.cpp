#include "models/prepare/prepare.h"

#include <unicode/uchar.h>

#include "core/text/utf8.h"

namespace langdu {
namespace {

char32_t plain_form(char32_t code) {
  constexpr char32_t kFullWidthOffset = U'！' - U'!';
  return code >= U'！' && code <= U'～' ? code - kFullWidthOffset : code;
}

Kind kind_of(char32_t code) {
  if (code >= U'0' && code <= U'9') return Kind::kDigit;
  if ((code >= U'a' && code <= U'z') || (code >= U'A' && code <= U'Z')) return Kind::kLetter;
  if (u_isUWhiteSpace(static_cast<UChar32>(code)) != 0) return Kind::kSpace;
  const std::uint32_t category = U_GET_GC_MASK(static_cast<UChar32>(code));
  if ((category & U_GC_P_MASK) != 0) return Kind::kPunctuation;
  return (category & U_GC_S_MASK) != 0 ? Kind::kSymbol : Kind::kUnknown;
}

std::size_t end_of_run(const std::vector<Character>& characters, std::size_t begin) {
  const Character& first = characters[begin];
  const auto is_free = [&](std::size_t index, Kind kind) {
    return index < characters.size() && characters[index].claim == kUnclaimed &&
           characters[index].kind == kind;
  };
  const bool repeats = std::u32string_view(U"…—―─.-~*=_").find(first.code) != std::u32string::npos;
  const bool is_mark = first.kind == Kind::kPunctuation || first.kind == Kind::kSymbol;
  std::size_t end = begin + 1;
  for (;; ++end) {
    if (first.kind == Kind::kDigit && is_free(end, Kind::kPunctuation)) {
      if (characters[end].code == U'%') return end + 1;
      if (characters[end].code == U'.' && is_free(end + 1, Kind::kDigit)) continue;
    }
    if (!is_free(end, first.kind)) return end;
    if (is_mark && (!repeats || characters[end].code != first.code)) return end;
  }
}

}  // namespace

void prepare(const HanziTable& hanzi, Utterance& utterance) {
  const std::string_view text = utterance.text;
  for (std::size_t offset = 0; offset < text.size();) {
    const std::size_t begin = offset;
    const char32_t written = next_code_point(text, offset);
    if (written == kInvalidUtf8) throw_invalid_utf8(text, begin);
    const char32_t code = plain_form(written);
    const HanziTable::Ids ids = hanzi.find(code);
    const ByteSpan span{static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(offset)};
    const Kind kind = ids.own != kNoHanzi ? Kind::kHanzi : kind_of(code);
    utterance.characters.push_back({code, span, kUnclaimed, ids.own, ids.plain, kind});
    utterance.keys += ids.plain;
  }
}

void claim_runs(Utterance& utterance) {
  for (std::size_t begin = 0; begin < utterance.characters.size(); ++begin) {
    const Character& first = utterance.characters[begin];
    if (first.kind == Kind::kHanzi || first.kind == Kind::kSpace || first.claim != kUnclaimed) {
      continue;
    }
    const Range run = Range::of(begin, end_of_run(utterance.characters, begin));
    switch (first.kind) {
      case Kind::kDigit: utterance.claim(run, Source::kNumber, Tag::m); break;
      case Kind::kLetter: utterance.claim(run, Source::kLatin, Tag::eng); break;
      case Kind::kPunctuation: utterance.claim(run, Source::kPunctuation, Tag::w); break;
      case Kind::kSymbol: utterance.claim(run, Source::kSymbol, Tag::w); break;
      default: utterance.claim(run, Source::kUnknown, Tag::x);
    }
  }
}

}  // namespace langdu
