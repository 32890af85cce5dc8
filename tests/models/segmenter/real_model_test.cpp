#include "tests/models/segmenter/fixture.h"
#include "tests/support/check.h"

namespace langdu::test {
namespace {

void check_has_word(std::string_view text, std::string_view word, Tag tag) {
  const Utterance utterance = segmented(full_model(), text);
  std::string_view found = "no such word";
  for (const Word& candidate : utterance.words) {
    if (utterance.text_of(utterance.span_of(candidate)) == word) found = name_of(candidate.tag);
  }
  CHECK_MESSAGE(found == name_of(tag), words_of(utterance));
}

void check_reads(std::string_view text, std::string_view structure) {
  CHECK_CONTAINS(structure_of(segmented(full_model(), text)), structure);
}

TEST_CASE("the real model finds the paper's words") {
  CHECK(words_of(segmented(full_model(), "日文章鱼怎么说")) == "日文 章鱼 怎么 说");
  CHECK(words_of(segmented(full_model(), "日文章魚怎麼說")) == "日文 章魚 怎麼 說");
  check_has_word("小将们赢了", "小将们", Tag::n);
  check_has_word("南瓜们熟了", "南瓜们", Tag::n);
  check_has_word("青蛙们在叫", "青蛙们", Tag::n);
  check_has_word("周恩来总理说", "周恩来", Tag::nr);
  check_has_word("他住在布朗士维克", "布朗士维克", Tag::nrt);
  check_has_word("以色列总理夏米尔说", "夏米尔", Tag::nrt);
  check_has_word("导演约翰·卡萨维茨说", "约翰·卡萨维茨", Tag::nrt);
}

TEST_CASE("the real model builds words by morphology") {
  check_reads("我忘不了他", "/wang4|bu5 liao3/");
  check_reads("他搬得了吗", "/ban1|de5 liao3/");
  check_reads("实在唱不下去", "/chang4|bu5 xia4 qu4");
  check_has_word("这个问题要研究研究", "研究研究", Tag::v);
  check_has_word("你来闻一闻", "闻一闻", Tag::v);
  check_has_word("你喜不喜欢他", "喜不喜欢", Tag::v);
  check_has_word("共有三万五千六百二十一人", "三万五千六百二十一", Tag::m);
  check_has_word("排在第三十七位", "第三十七", Tag::m);
  check_has_word("增长了百分之三点五", "百分之三点五", Tag::m);
}

TEST_CASE("names have their own readings, and ordinary words keep theirs") {
  check_reads("记者曾志明报道", "/zeng1|zhi4 ming2/");
  check_reads("他曾去过北京", "/ceng2/");
  check_reads("单老师今天请假了", "shan4/lao3 shi1");
  check_reads("仇先生来了", "qiu2/");
  check_reads("新来的同事姓解", "xing4/xie4");
  check_reads("下午的课由朴教授来上", "/piao2/");
  check_reads("老单说他不来了", "lao3 shan4/");
  check_reads("小曾是我的同事", "xiao3 zeng1/");
  check_reads("尉迟文华说", "yu4 chi2|");
  check_reads("简单的单位", "jian3 dan1/de5/dan1 wei4");
}

TEST_CASE("tags follow the context") {
  check_has_word("他参观过上海", "过", Tag::ug);
  check_has_word("他把书拿走了", "把", Tag::p);
  check_has_word("买了三把伞", "把", Tag::q);
}

TEST_CASE("a Traditional hanzi alone keeps a reading that its Simplified form shares") {
  CHECK(structure_of(segmented(full_model(), "髮")) == "fa4");
  CHECK(structure_of(segmented(full_model(), "發")) == "fa1");
}

}  // namespace
}  // namespace langdu::test
