#include "models/output/notation.h"

#include "tests/models/voices/spelling_oracle.h"
#include "tests/support/check.h"
#include "tests/support/shell.h"

namespace langdu::test {
namespace {

// By medial and rhyme, as zhuyin is taught, where the product lists whole finals.
std::string zhuyin_final(std::string final) {
  if (final.starts_with("ii")) return "";
  if (final == "ong" || final == "iong") final = final == "ong" ? "ueng" : "veng";
  const std::string medial = counterpart(final.substr(0, 1), "i u v", U"ㄧㄨㄩ");
  if (medial.empty() && is_among(final, "m n ng")) return counterpart(final, "m n ng", U"ㄇㄋㄫ");
  if (!medial.empty()) final.erase(0, 1);
  if (!medial.empty() && final == "e") return medial + "ㄝ";
  if (final.starts_with('n')) final.insert(0, "e");
  return medial +
         counterpart(final, "a o e ai ei ao ou an en ang eng er", U"ㄚㄛㄜㄞㄟㄠㄡㄢㄣㄤㄥㄦ");
}

TEST_CASE("every syllable has its zhuyin") {
  for (const Pinyin pinyin : every_syllable()) {
    const Parts parts = as_sounded(std::string(pinyin.spelling()));
    const std::string tone = std::to_string(pinyin.tone());
    CHECK(respell_syllable(pinyin.text(), "zhuyin") ==
          counterpart(tone, "5", U"˙") + zhuyin_initial(parts.initial) + zhuyin_final(parts.final) +
              counterpart(tone, "2 3 4", U"ˊˇˋ"));
  }
}

TEST_CASE("every syllable with its tone mark reads back") {
  for (const Pinyin pinyin : every_syllable()) {
    const std::string marked = respell_syllable(pinyin.text(), "tone-marks");
    CHECK_MESSAGE((Pinyin::parse(marked) == pinyin), marked);
  }
}

TEST_CASE("the tone mark stands on the right letter") {
  std::string marked;
  for (const std::string_view syllable :
       split_at_spaces("liu2 gui4 zhou1 huo3 xiao3 lve4 nv3 jue2 de5 huar1 er2 m2 m4 ng3 hng4")) {
    marked += respell_syllable(syllable, "tone-marks") + " ";
  }
  CHECK(marked == "liú guì zhōu huǒ xiǎo lüè nǚ jué de huār ér ḿ m\u0300 ňg hǹg ");
  CHECK(error_of([] { respell_syllable("xa1", "zhuyin"); }) == "'xa1' is not a Mandarin syllable");
  CHECK_CONTAINS(error_of([] { respell_syllable("ma1", "ipa"); }), "tone-marks or zhuyin");
}

TEST_CASE("both notations come with dictionary and with spoken tones") {
  const auto read = [](const std::string& format) {
    return shell("langdu read 你好，玩儿吧。 --format " + format).output;
  };
  CHECK(read("tone-marks") == "nǐ hǎo ， wán er ba 。\n");
  CHECK(read("spoken-tone-marks") == "ní hǎo ， wánr ba 。\n");
  CHECK(read("zhuyin") == "ㄋㄧˇ ㄏㄠˇ ， ㄨㄢˊ ˙ㄦ ˙ㄅㄚ 。\n");
  CHECK(read("spoken-zhuyin") == "ㄋㄧˊ ㄏㄠˇ ， ㄨㄢˊㄦ ˙ㄅㄚ 。\n");
}

}  // namespace
}  // namespace langdu::test
