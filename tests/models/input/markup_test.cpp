#include <array>

#include "tests/models/input/reading.h"
#include "tests/support/check.h"

namespace langdu {
namespace {

using test::error_of;
using test::Reading;

TEST_CASE("every vendor's form of a reading wins") {
  Reading ssml("ssml");
  for (const char* text :
       {R"(<phoneme alphabet="sapi" ph="yin 2 - xing 5">银行</phoneme>)",
        R"(<speak><phoneme alphabet="py" ph="yin2 xing5">银行</phoneme></speak>)",
        R"(<phoneme alphabet="x-amazon-pinyin" ph="yin2-xing0">银行</phoneme>)",
        R"(<say-as pinyin="yin2 xing5">银行</say-as>)", R"(<phoneme ph="yínxing">银行</phoneme>)",
        R"(银<phoneme ph='xing5'>行</phoneme>)"}) {
    CHECK(ssml.as("pinyin", text) == "yin2 xing5");
    CHECK(ssml.sources(text) == "银|行");
  }
  CHECK(ssml.as("spoken", R"(<phoneme ph="yi1">一</phoneme>定)") == "yi1 ding4");
}

TEST_CASE("a reading for one hanzi leaves the rest of its word as it was") {
  Reading ssml("ssml");
  const std::string text = R"(会<phoneme ph="ji3">计</phoneme>)";
  CHECK(ssml.as("pinyin", text) == "kuai4 ji3");
  CHECK(ssml.as("words", text) == "会计");
}

TEST_CASE("readings and aliases stand for digits and letters too") {
  Reading ssml("ssml");
  CHECK(ssml.as("pinyin", R"(<phoneme ph="yao1 er4">12</phoneme>)") == "yao1 er4");
  CHECK(ssml.as("pinyin", R"(<phoneme alphabet="arpabet" ph="S IY1">C++</phoneme>)") == "S IY1");
  const std::string text = R"(在<sub alias="世贸银行">WTO</sub>)";
  CHECK(ssml.as("pinyin", text) == "zai4 shi4 mao4 yin2 hang2");
  CHECK(ssml.as("words", text) == "在 WTO");
  CHECK(ssml.words().at(1).source == std::string("user"));
  CHECK(ssml.as("normalized", R"(<sub alias="New York&amp;">NY</sub>)") == "New York&");
}

TEST_CASE("say-as chooses how text is read") {
  Reading ssml("ssml");
  const auto said = [&](const char* format, const std::string& type, const std::string& text) {
    return ssml.as(format, "<say-as interpret-as=\"" + type + "\">" + text + "</say-as>");
  };
  CHECK(said("pinyin", "name", "单曾") == "shan4 zeng1");
  CHECK(said("pinyin", "name", "尉迟") == "yu4 chi2");
  CHECK(said("pinyin", "characters", "cat") == "S IY1 EY1 T IY1");
  CHECK(said("normalized", "digits", "2024") == "二零二四");
  CHECK(said("normalized", "cardinal", "110") == "一百一十");
  CHECK(said("normalized", "characters", "AB25") == "A B二五");
  CHECK(ssml.as("normalized", "<sub alias='第2名'>亚军</sub>") == "第二名");
  CHECK(said("pinyin", "interjection", "银行") == "yin2 hang2");
}

TEST_CASE("w joins, and a break divides, whatever the segmenter thinks") {
  Reading ssml("ssml");
  CHECK(ssml.as("words", "<w role='ns'>行卡</w>和银<break/>行") == "行卡 和 银 行");
  CHECK(ssml.words().at(0).pos == std::string("ns"));
  CHECK(ssml.as("pinyin", "<w>银<phoneme ph='xing2'>行</phoneme></w>") == "yin2 xing2");
  CHECK(ssml.as("prosody", "银<break strength='weak'/>行") == "银#2行#4");
  CHECK(ssml.as("prosody", "<p><s>朋友</s><s>再见</s></p>") == "朋友#4再见#4");
  CHECK(ssml.as("prosody", "朋友，<break strength='none'/>再见") == "朋友，再见#4");
}

TEST_CASE("pauses and marks reach the caller") {
  Reading ssml("ssml");
  const std::string json =
      ssml.as("json", "<break time='1s'/>朋友，<break time='300ms'/><mark name='m'/>再见");
  CHECK_CONTAINS(json, R"("leading_pause_ms":1000,"marks":[{"name":"m","offset":48,"word":2}])");
  CHECK_CONTAINS(json, R"("break":3,"pause_ms":300)");
  CHECK(ssml.words().at(0).pause_ms == 300);
  CHECK(langdu_reader_leading_pause(ssml.reader()) == 1000);
  langdu_mark mark{};
  mark.size = sizeof mark;
  REQUIRE(langdu_reader_mark_count(ssml.reader()) == 1);
  cli::call(langdu_reader_get_mark, ssml.reader(), 0, &mark);
  CHECK(cli::view(mark.name) == "m");
  CHECK(mark.word == 2);
}

TEST_CASE("other elements keep their text, and offsets point into the markup") {
  Reading ssml("ssml");
  const std::string text =
      "<?xml version='1.0'?>\n<!-- 注 --><speak xmlns:m='urn:m'><metadata>无</metadata>"
      "<m:style><prosody rate='slow'>银</prosody>&#x884C;</m:style><![CDATA[好]]></speak>";
  CHECK(ssml.as("pinyin", text) == "yin2 hang2 hao3");
  CHECK(ssml.as("words", text) == "银行 好");
  CHECK(ssml.sources(text) == "银|&#x884C;|好");
}

TEST_CASE("an escape stays decoded when a mark is attached to it, or is itself the mark") {
  Reading ssml("ssml");
  CHECK(ssml.as("pinyin", "好&lt;\u0301") == "hao3 <\u0301");
  CHECK(ssml.as("pinyin", "好！&#x301;") == "hao3 ！\u0301");
  CHECK(ssml.as("words", "好&#xFF0C;好") == "好 ， 好");
  CHECK(Reading("inline").as("pinyin", "好{{\u0301") == "hao3 {\u0301");
}

TEST_CASE("an error in SSML names its line and column") {
  Reading ssml("ssml");
  for (const auto& pair : std::vector<std::array<const char*, 2>>{
           {"<speak>\n你好</s>", "line 2, column 5: malformed SSML"},
           {"<speak>你好", "malformed SSML"},
           {"你<phoneme ph='hao3 a1'>好</phoneme>", "line 1, column 2: 好 has 1 hanzi"},
           {"<phoneme ph='hoa3'>好</phoneme>", "'hoa3' is not a Mandarin syllable"},
           {"<phoneme ph='ni hao'>你好</phoneme>", "has no tones"},
           {"<phoneme alphabet='ipa' ph='xau'>好</phoneme>", "cannot take the alphabet \"ipa\""},
           {"<sub>好</sub>", "<sub> needs the attribute alias"},
           {"<sub alias='好'/>", "no text"},
           {"<break time='soon'/>", "needs a time"},
           {"<break strength='huge'/>", "needs a strength"},
           {"你 & 我", "line 1, column 3: expected &amp;"},
           {"<!DOCTYPE s [<!ENTITY e SYSTEM 'e.txt'>]><s>&e;</s>", "column 45: expected &amp;"}}) {
    CHECK_CONTAINS(error_of([&] { ssml.read(pair[0]); }), pair[1]);
  }
  std::string deep;
  for (int i = 0; i < 1000; ++i) deep.insert(0, "<s>").append("</s>");
  CHECK_CONTAINS(error_of([&] { ssml.read(deep); }), "nested too deeply");
}

TEST_CASE("the inline form gives readings, aliases, words and breaks") {
  Reading braces("inline");
  CHECK(braces.as("pinyin", "**银{行|xing2}**和{WTO|世贸}") == "yin2 xing2 he2 shi4 mao4");
  CHECK(braces.as("prosody", "银{#2}行") == "银#2行#4");
  CHECK(braces.as("words", "{行卡|}{{") == "行卡 {");
  CHECK(braces.sources("{重庆|chóngqìng}") == "重|庆");
  CHECK_CONTAINS(error_of([&] { braces.read("你{好"); }), "line 1, column 2: this { is not closed");
  CHECK_CONTAINS(error_of([&] { braces.read("{好}"); }), "expected {text|reading}");
}

TEST_CASE("the command reads a document of several lines at its last") {
  const test::Outcome good =
      test::shell("langdu read --ssml -f pinyin", "<speak>\n你\n好</speak>\n<s>好</s>\n");
  CHECK(good.output == "\n\nni3 hao3\nhao3\n");
  const test::Outcome bad = test::shell("langdu read --ssml", "好\n<speak>\n <sub/></speak>\n");
  CHECK(bad.status == 1);
  CHECK_CONTAINS(bad.errors, "standard input: line 3, column 2: <sub> needs");
  CHECK(test::shell("langdu read --ssml", "<speak>\n好\n").status == 1);
}

}  // namespace
}  // namespace langdu
