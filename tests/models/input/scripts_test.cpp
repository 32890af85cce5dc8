#include <array>

#include "core/text/characters.h"
#include "core/text/utf8.h"
#include "tests/models/input/reading.h"
#include "tests/support/check.h"

namespace langdu {
namespace {

using test::Reading;

TEST_CASE("variants of a character read as its plain form does") {
  Reading reading;
  for (const auto& pair :
       std::vector<std::array<const char*, 2>>{{"银⾏的⾏⻓", "银行的行长"},
                                               {"音\uF9BF\uFA08业", "音樂行业"},
                                               {"银\u200B行\uFEFF行\u00AD长", "银行行长"},
                                               {"葛\U000E0100优在银\uFE00行", "葛优在银行"},
                                               {"\u200E买ｉＰｈｏｎｅ和𝐚𝐩𝐩", "买iPhone和app"},
                                               {"１２３个", "123个"},
                                               {"1\u200B2\uFE0F\u20E3个", "12个"},
                                               {"人々都好", "人人都好"},
                                               {"二○○八年", "二〇〇八年"},
                                               {"cafe\u0301和café", "cafe和cafe"}}) {
    CHECK(reading.as("spoken", pair[0]) == reading.as("spoken", pair[1]));
  }
  CHECK(reading.as("pinyin", "叫𫟼") == "jiao4 da2");
  CHECK(reading.sources("\uFEFF银\uFE00\u200B⾏") == "银\uFE00|⾏");
}

TEST_CASE("English is looked up whole, in parts, or spelled") {
  Reading reading;
  for (const auto& pair :
       std::vector<std::array<const char*, 2>>{{"hello", "HH AH0 L OW1"},
                                               {"HELLO", "HH AH0 L OW1"},
                                               {"NASA", "N AE1 S AH0"},
                                               {"IT", "AY1 T IY1"},
                                               {"it", "IH1 T"},
                                               {"don’t", "D OW1 N T"},
                                               {"iOS", "AY1 OW1 EH1 S"},
                                               {"ChatGPT", "CH AE1 T JH IY1 P IY1 T IY1"},
                                               {"getURLName", "G EH1 T Y UW1 AA1 R EH1 L N EY1 M"},
                                               {"cat-proof", "K AE1 T P R UW1 F"},
                                               {"GPUs", "JH IY1 P IY1 Y UW1 Z"},
                                               {"xzq", "EH1 K S Z IY1 K Y UW1"},
                                               {"a cat", "AH0 K AE1 T"},
                                               {"A股", "EY1 gu3"},
                                               {"I LOVE YOU", "AY1 L AH1 V Y UW1"}}) {
    CHECK(reading.as("pinyin", pair[0]) == pair[1]);
  }
  CHECK(reading.as("words", "连Wi-Fi吧") == "连 Wi-Fi 吧");
}

TEST_CASE("Markdown's marks and emoji are silent, and separate nothing") {
  Reading reading;
  for (const auto& pair : std::vector<std::array<const char*, 2>>{
           {"请**务必**带好", "请务必带好"},
           {"有**2**个", "有2个"},
           {"银*行*卡", "银行卡"},
           {"## 标题", "标题"},
           {"```不是语言名", "不是语言名"},
           {"> - 5个", "5个"},
           {"- [x] 完成", "完成"},
           {"看[这里](https://a.cn/x_1)和![图](a.png)", "看这里和图"},
           {"用`git`和~~旧~~__新__的", "用git和旧新的"},
           {"```cpp\n好\n|---|:-:|", "好"},
           {"好👍🏽👨‍👩‍👧🇨🇳❤️", "好"}}) {
    CHECK(reading.as("spoken", pair[0]) == reading.as("spoken", pair[1]));
  }
  CHECK(reading.as("words", "请**务必**带👍🏽") == "请 ** 务必 ** 带 👍🏽");
}

TEST_CASE("interjections, ellipses, tildes and hyphens lose none of the words around them") {
  Reading reading;
  CHECK_CONTAINS(reading.as("pinyin", "嗯那就明天见吧。"), "ming2 tian1 jian4");
  CHECK_CONTAINS(reading.as("pinyin", "他犹豫了半天……最后决定留下。"), "zui4 hou4 jue2 ding4");
  CHECK_CONTAINS(reading.as("pinyin", "太好啦~~明天放假！"), "ming2 tian1 fang4 jia4");
  CHECK_CONTAINS(reading.as("pinyin", "请**务必**带好证件。"), "qing3 wu4 bi4 dai4");
  CHECK(reading.as("normalized", "会议纪要-下周安排") == "会议纪要-下周安排");
}

TEST_CASE("what only looks like a mark is left for the other stages") {
  Reading reading;
  Reading verbatim("none");
  for (const char* text : {"3*4*5", "3米*4米*5米", "138****1234", "2**3", "-5度", "a_b_c", "#1",
                           "好啦~~明天", "[注](见下)", "{重|chong2}", "<break/>"}) {
    CHECK(reading.as("json", text) == verbatim.as("json", text));
  }
}

TEST_CASE("what cannot be read is kept, marked and reported") {
  Reading reading;
  CHECK(reading.as("pinyin", "说ありがとう吧") == "shuo1 ありがとう ba5");
  CHECK(reading.words().at(1).source == std::string("unknown"));
  const test::Outcome outcome = test::shell("langdu read -f words", "好\n说안녕\n");
  CHECK(outcome.status == 0);
  CHECK_CONTAINS(outcome.errors, "standard input:2: cannot read \"안녕\" (U+C548)");
}

TEST_CASE("the words of any text are its own characters, in order") {
  const std::vector<std::string> parts = {
      "银", "行", "儿", "1", "0", "a",  "B", " ",      "\n",     "*",      "**", "_", "`", "[",
      "](", ")",  "#",  "-", ".", "。", "&", "\u200B", "\u200D", "\uFE0F", "😀",  "○", "~", "\\"};
  Reading reading;
  std::uint32_t state = 1;
  for (int trial = 0; trial < 3000; ++trial) {
    std::string text;
    for (int i = 0; i < trial % 16; ++i) {
      state = state * 1664525 + 1013904223;
      text += parts[(state >> 16U) % parts.size()];
    }
    INFO(text);
    reading.read(text, LANGDU_LAYER_IPA);
    std::string joined;
    std::size_t syllables = 0;
    for (const langdu_word& word : reading.words()) {
      joined += cli::view(word.text);
      REQUIRE(word.first_syllable == syllables);
      syllables += word.syllable_count;
    }
    REQUIRE(to_utf8(without_spaces(to_utf32(joined))) == to_utf8(without_spaces(to_utf32(text))));
  }
}

}  // namespace
}  // namespace langdu
