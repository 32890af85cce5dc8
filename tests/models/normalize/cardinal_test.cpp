#include <unicode/unum.h>

#include <array>
#include <cstdint>
#include <random>
#include <string>

#include "core/text/utf8.h"
#include "tests/models/normalize/fixture.h"
#include "tests/support/check.h"

namespace langdu {
namespace {

constexpr std::int64_t kWan = 10'000;
constexpr std::int64_t kYi = kWan * kWan;

class IcuSpeller {
 public:
  IcuSpeller() : format_(unum_open(UNUM_SPELLOUT, nullptr, 0, "zh", nullptr, &status_)) {}

  /// ICU counts in 兆 from 10^12, where the mainland goes on counting 亿, and it lacks the 零 of
  /// 一亿零六百万. So from 10^8 it spells each part as it would after 一万.
  std::u32string spell(std::int64_t number) {
    if (number < kYi) return whole(number);
    const std::int64_t rest = number % kYi;
    if (rest < kWan) return whole(number / kYi) + whole(kYi + rest).substr(1);
    return whole(number / kYi) + U"亿" + whole(kWan + rest / kWan).substr(2) +
           whole(kWan + rest % kWan).substr(1);
  }

 private:
  std::u32string whole(std::int64_t number) {
    std::array<UChar, 100> text{};
    const int length =
        unum_formatInt64(format_.getAlias(), number, text.data(), text.size(), nullptr, &status_);
    REQUIRE(U_SUCCESS(status_));
    return {text.begin(), text.begin() + length};
  }

  UErrorCode status_ = U_ZERO_ERROR;
  icu::LocalUNumberFormatPointer format_;
};

/// ICU has neither 两 nor, for zero alone, 零.
std::string in_one_style(std::u32string text) {
  for (char32_t& hanzi : text) hanzi = hanzi == U'两' ? U'二' : hanzi == U'〇' ? U'零' : hanzi;
  return to_utf8(text);
}

/// Half its digits are zeros, since those are what is hard.
std::int64_t sparse_number(std::mt19937& random) {
  std::int64_t number = 0;
  for (auto digits = 1 + random() % 16; digits > 0; --digits) {
    number = number * 10 + static_cast<std::int64_t>(random() % 2 == 0 ? 0 : random() % 10);
  }
  return number;
}

std::string with_commas(std::string digits) {
  for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, ",");
  return digits;
}

TEST_CASE("cardinals are ICU's, with or without separators") {
  Reader reader(test::engine_with_rules());
  IcuSpeller icu;
  std::mt19937 random(1);
  for (std::int64_t i = 0; i < 30'000; ++i) {
    const std::int64_t number = i <= 10'000 ? i : i == 10'001 ? kYi * kYi : sparse_number(random);
    const std::string digits = std::to_string(number);
    const std::string written = (i % 2 == 0 ? digits : with_commas(digits)) + "元";
    REQUIRE_MESSAGE(in_one_style(to_utf32(test::read_as(reader, written))) ==
                        in_one_style(icu.spell(number)) + "元",
                    written);
  }
}

}  // namespace
}  // namespace langdu
