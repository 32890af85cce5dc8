#include <random>
#include <string>
#include <vector>

#include "core/text/utf8.h"
#include "models/stage/rule_files.h"
#include "tests/core/rules/reference_matcher.h"
#include "tests/models/normalize/fixture.h"
#include "tests/support/check.h"
#include "tests/support/shell.h"
#include "tests/support/temporary_folder.h"

namespace langdu {
namespace {

using test::engine_with_rules;
using test::read_as;

TextFile case_file(const std::string& name) {
  return read_text_file(test::source_path("tests/models/normalize/" + name));
}

void check_cases(const std::string& name, std::string_view format) {
  Reader reader(engine_with_rules());
  const TextFile file = case_file(name);
  for (const Row& row : rows_of(file, 2))
    CHECK(read_as(reader, row.fields[0], format) == row.fields[1]);
}

/// Digits among the signs and hanzi that the rules look at, in no sensible order.
std::u32string jumble(std::mt19937& random, std::size_t length) {
  const std::u32string_view pieces = U"00011122234567899--..::/,% ~+$kmAx年月日号第个元万以℃";
  std::u32string text;
  while (text.size() < length) text += pieces[random() % pieces.size()];
  return text;
}

/// The text as `say_as` and then `expand` leave it.
std::string say_as(std::string_view type, std::string_view text) {
  const auto engine = engine_with_rules();
  Reader reader(engine);
  reader.read(text, Layer::kWords);
  Utterance utterance = reader.utterance();
  for (Character& character : utterance.characters) character.claim = kUnclaimed;
  Normalizer::Scratch scratch;
  const bool fits = engine->normalizer.say_as(type, Range::of(0, utterance.characters.size()),
                                              utterance, scratch);
  engine->normalizer.expand(utterance, scratch);

  std::u32string said = fits ? U"" : U"unfit: ";
  for (std::size_t i = 0; i < utterance.characters.size(); ++i) {
    const Character& character = utterance.characters[i];
    if (character.claim == kUnclaimed) {
      said += character.code;
    } else if (const Claim& claim = utterance.claims[character.claim];
               claim.characters.begin == i) {
      for (std::size_t k = claim.said.begin; k < claim.said.end; ++k)
        said += utterance.said[k].code;
    }
  }
  return to_utf8(said);
}

TEST_CASE("numbers and symbols are said as their context asks") {
  check_cases("cases.tsv", "normalized");
}

TEST_CASE("what is said takes its tones in the rest of the cascade") {
  check_cases("tones.tsv", "spoken");
}

TEST_CASE("each syllable has the span that it was read from") {
  Reader reader(engine_with_rules());
  read_as(reader, "约$35或5kg", "pinyin");
  std::string sources;
  for (const Syllable& syllable : reader.utterance().syllables) {
    sources += to_utf8(syllable.code).append(reader.utterance().text_of(syllable.span)) + " ";
  }
  CHECK(sources == "约约 三$35 十$35 五$35 美$35 元$35 或或 五5 千kg 克kg ");
}

TEST_CASE("no digit is left unread, however odd or long the text") {
  Reader reader(engine_with_rules());
  std::mt19937 random(1);
  for (int i = 0; i < 20'000; ++i) {
    const std::string text = to_utf8(jumble(random, 12));
    REQUIRE_MESSAGE(read_as(reader, text).find_first_of("0123456789") == std::string::npos, text);
  }
  CHECK(to_utf32(read_as(reader, std::string(100'000, '7'))) == std::u32string(100'000, U'七'));
}

TEST_CASE("the compiled grammar matches as the general algebra does") {
  const ModelFiles files;
  const rules::RuleFile grammar = rule_file(files, "normalize/rules/main.rules");
  const test::ReferenceMatcher reference(grammar);
  const rules::Matcher matcher(engine_with_rules()->image, "normalize/main");
  rules::Matcher::Scratch scratch;

  std::vector<std::u32string> texts;
  const TextFile cases = case_file("cases.tsv");
  for (const Row& row : rows_of(cases)) texts.push_back(to_utf32(row.fields[0]));
  std::mt19937 random(2);
  while (texts.size() < 400) texts.push_back(jumble(random, 8));
  for (const std::u32string& text : texts) {
    for (std::size_t begin = 0; begin < text.size();) {
      const auto found = matcher.match(text, begin, text.size(), scratch);
      CHECK_MESSAGE(reference.agrees(text, begin, found), to_utf8(text), " at ", begin);
      begin = found ? found->end : begin + 1;
    }
  }
}

TEST_CASE("a user's rules win, the later file first, in either script") {
  const test::TemporaryFolder folder;
  folder.write("units.rules", "let Unit = table { GB 个G, km 公里 };");
  const std::string first = folder.write("first.rules", R"(
      import "langdu:counted.rules";
      import "units.rules";
      rule unit: Unit / Digit _;
      rule order: "#":单号 Seam Code / 订单 _;
      rule bank: 行 -> 行 <hang2> / 臺 _;
      rule noise: "[咳]" -> "";)");
  const std::string second = folder.write("second.rules", R"(rule: "km" -> 开米;)");
  Reader reader(engine_with_rules({first}));
  CHECK(read_as(reader, "[咳]跑了12km，用了5GB") == "跑了十二公里，用了五个G");
  CHECK(read_as(reader, "订单#110，訂單#110") == "订单单号幺幺零，訂單单号幺幺零");
  CHECK(read_as(reader, "臺行", "pinyin") == "tai2 hang2");
  Reader stacked(engine_with_rules({first, second}));
  CHECK(read_as(stacked, "12km") == "十二开米");
}

TEST_CASE("a fault in a user's rules is reported when the engine opens") {
  const test::TemporaryFolder folder;
  const auto error = [&](const std::string& text) {
    return test::error_of([&] { engine_with_rules({folder.write("my.rules", text)}); });
  };
  CHECK_CONTAINS(error("\nrule: km -> 公里;"), "my.rules:2:7: km is not defined");
  CHECK_CONTAINS(error("rule: 1 -> 一 <yii1>;"), "my.rules: <yii1> is neither a mark");
  CHECK_CONTAINS(error("import \"langdu:none.rules\";"), "my.rules:1:8: ");
  CHECK_CONTAINS(error("# Nothing yet."), "my.rules: there is no rule");
}

TEST_CASE("say-as overrides the context") {
  CHECK(say_as("cardinal", "13800138001") == "一百三十八亿零一十三万八千零一");
  CHECK(say_as("number", "-007.5") == "负七点五");
  CHECK(say_as("ordinal", "2") == "第二");
  CHECK(say_as("ordinal", "第2") == "第二");
  CHECK(say_as("digits", "1,200") == "一二零零");
  CHECK(say_as("telephone", "(010) 1234") == "零幺零幺二三四");
  CHECK(say_as("fraction", "1+2019/2020") == "一又两千零二十分之两千零一十九");
  CHECK(say_as("date", "20230615") == "二零二三年六月十五日");
  CHECK(say_as("date", "3/4") == "三月四日");
  CHECK(say_as("date:dmy", "3/4/21") == "二一年四月三日");
  CHECK(say_as("date:mdy", "3/4/21") == "二一年三月四日");
  CHECK(say_as("time", "3:05pm") == "下午三点零五分");
  CHECK(say_as("duration", "3:05") == "三分零五秒");
  CHECK(say_as("currency", "2019") == "两千零一十九");
  CHECK(say_as("measure", "2kg") == "unfit: 两千克");
  CHECK(say_as("address", "长安街101号3-1203") == "长安街一百零一号三杠幺二零三");
  CHECK(say_as("date", "30%") == "unfit: 百分之三十");
  CHECK(say_as("unknown", "12") == "unfit: 十二");
}

}  // namespace
}  // namespace langdu
