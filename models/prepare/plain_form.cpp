#include "models/prepare/plain_form.h"

#include <unicode/uchar.h>
#include <unicode/unorm2.h>
#include <unicode/uscript.h>
#include <unicode/utf16.h>

#include <array>

#include "core/text/ascii.h"

namespace langdu {
namespace {

// Unicode's Equivalent_Unified_Ideograph, which ICU lacks. Text copied from a PDF is full of these.
constexpr std::u32string_view kSupplementalRadicals =
    U"⺁⺂⺃⺄⺅⺆⺈⺉⺊⺋⺌⺍⺎⺏⺐⺒⺓⺔⺖⺗⺘⺙⺛⺜⺝⺞⺟⺠⺡⺢⺣⺤⺥⺦⺧⺨⺩⺫⺬⺭"
    U"⺯⺰⺱⺲⺳⺴⺶⺹⺺⺻⺼⺾⺿⻀⻁⻂⻃⻄⻅⻆⻈⻉⻋⻌⻍⻎⻏⻐⻑⻒⻓⻔⻖⻗⻘⻙⻚⻛⻜⻝"
    U"⻟⻠⻢⻣⻤⻥⻦⻧⻨⻩⻪⻫⻬⻭⻮⻯⻰⻱⻲⻳";
constexpr std::u32string_view kRadicalsHanzi =
    U"厂乛乚乙亻冂刀刂卜㔾小小兀尣尢巳幺彑忄心扌攵旡日月歺母民氵氺灬爫爫丬牛犭王目示礻"
    U"糹纟罓罒㓁冗羊耂肀聿肉艹艹艹虎衤覀西见角讠贝车辶辶辶邑钅長镸长门阝雨青韦页风飞食"
    U"飠饣马骨鬼鱼鸟卤麦黄黾斉齐歯齿竜龙龜亀龟";
static_assert(kSupplementalRadicals.size() == kRadicalsHanzi.size());

// Letters with a stroke or from a ligature have no decomposition.
constexpr std::u32string_view kUndecomposed = U"ßæÆøØłŁđĐıœŒɑɡ’";
constexpr std::string_view kUndecomposedAscii = "saAoOlLdDioOag'";
static_assert(kUndecomposed.size() == kUndecomposedAscii.size());

struct Decomposition {
  char32_t first;
  bool is_single;
};

// One step of the compatibility decomposition, or the character itself.
Decomposition decompose(char32_t code) {
  UErrorCode status = U_ZERO_ERROR;
  std::array<UChar, 32> units{};
  const UNormalizer2* const nfkc = unorm2_getNFKCInstance(&status);
  const int size = unorm2_getRawDecomposition(nfkc, static_cast<UChar32>(code), units.data(),
                                              units.size(), &status);
  if (U_FAILURE(status) != 0 || size <= 0) return {code, true};
  int next = 0;
  UChar32 first = 0;
  U16_NEXT(units, next, size, first);
  return {static_cast<char32_t>(first), next == size};
}

bool is_mere_variant(char32_t code) {
  constexpr char32_t kFirstRadical = 0x2F00;
  constexpr char32_t kLastRadical = 0x2FD5;
  switch (u_getIntPropertyValue(static_cast<UChar32>(code), UCHAR_DECOMPOSITION_TYPE)) {
    case U_DT_CANONICAL:
    case U_DT_FONT:
    case U_DT_NARROW:
    case U_DT_NOBREAK:
    case U_DT_SMALL:
    case U_DT_VERTICAL:
    case U_DT_WIDE: return true;
    default: return code >= kFirstRadical && code <= kLastRadical;
  }
}

bool is_latin_letter(char32_t code) {
  UErrorCode status = U_ZERO_ERROR;
  return uscript_getScript(static_cast<UChar32>(code), &status) == USCRIPT_LATIN &&
         (U_GET_GC_MASK(static_cast<UChar32>(code)) & U_GC_LC_MASK) != 0 &&
         is_ascii_letter(ascii_form(code));
}

}  // namespace

char32_t plain_form(char32_t code) {
  constexpr char32_t kFullWidthOffset = U'！' - U'!';
  if (code >= U'！' && code <= U'～') return code - kFullWidthOffset;
  if (code < 0xA0) return code;
  if (code == U'•' || code == U'‧' || code == U'・') return U'·';
  if (code == U'◯') return U'○';
  if (code >= kSupplementalRadicals.front() && code <= kSupplementalRadicals.back()) {
    const std::size_t radical = kSupplementalRadicals.find(code);
    return radical == std::u32string_view::npos ? code : kRadicalsHanzi[radical];
  }
  if (!is_mere_variant(code)) return code;
  const Decomposition plain = decompose(code);
  return plain.is_single && plain.first != code ? plain_form(plain.first) : code;
}

Kind kind_of(char32_t code) {
  if (is_ascii_digit(code)) return Kind::kDigit;
  if (is_ascii_letter(code)) return Kind::kLetter;
  const auto unicode = static_cast<UChar32>(code);
  const std::uint32_t category = U_GET_GC_MASK(unicode);
  if ((category & U_GC_P_MASK) != 0) return Kind::kPunctuation;
  if ((category & U_GC_S_MASK) != 0) return code == 0xFFFD ? Kind::kUnknown : Kind::kSymbol;
  if (u_isUWhiteSpace(unicode) != 0) return Kind::kSpace;
  if (is_latin_letter(code)) return Kind::kLetter;
  return is_emoji(code) ? Kind::kSymbol : Kind::kUnknown;
}

Role role_of(char32_t code, Kind kind) {
  if (kind == Kind::kHanzi) return Role::kHanzi;
  if (kind == Kind::kDigit) return Role::kNumber;
  if (kind == Kind::kLetter) return Role::kLatin;
  if (code == U'、' || code == U'·') return Role::kList;
  if (std::u32string_view(U"。.!?;…").find(code) != std::u32string_view::npos) return Role::kStop;
  const std::uint32_t category = U_GET_GC_MASK(static_cast<UChar32>(code));
  if ((category & (U_GC_PS_MASK | U_GC_PI_MASK)) != 0) return Role::kOpen;
  return (category & (U_GC_PE_MASK | U_GC_PF_MASK)) != 0 ? Role::kClose : Role::kComma;
}

char ascii_form(char32_t code) {
  while (!is_ascii(code)) {
    const std::size_t special = kUndecomposed.find(code);
    if (special != std::u32string_view::npos) return kUndecomposedAscii[special];
    const char32_t base = decompose(code).first;
    if (base == code) return '-';
    code = base;
  }
  return static_cast<char>(code);
}

Visibility visibility_of(char32_t code) {
  constexpr char32_t kSoftHyphen = 0xAD;
  if (code < kSoftHyphen) return Visibility::kVisible;
  const auto unicode = static_cast<UChar32>(code);
  switch (u_getIntPropertyValue(unicode, UCHAR_GRAPHEME_CLUSTER_BREAK)) {
    case U_GCB_EXTEND:
    case U_GCB_ZWJ: return Visibility::kAttached;
    default:
      return u_hasBinaryProperty(unicode, UCHAR_DEFAULT_IGNORABLE_CODE_POINT) != 0
                 ? Visibility::kInvisible
                 : Visibility::kVisible;
  }
}

bool is_emoji(char32_t code) {
  const auto has = [&](UProperty property) {
    return u_hasBinaryProperty(static_cast<UChar32>(code), property) != 0;
  };
  return has(UCHAR_EXTENDED_PICTOGRAPHIC) || has(UCHAR_REGIONAL_INDICATOR);
}

}  // namespace langdu
