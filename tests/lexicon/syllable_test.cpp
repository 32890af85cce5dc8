#include "lexicon/syllable.h"

#include "lexicon/tag.h"
#include "tests/support/check.h"

namespace langdu {
namespace {

std::string respelled(std::string_view text) { return reading_text(parse_reading(text)); }

TEST_CASE("every syllable of the inventory survives being written and parsed") {
  CHECK(Pinyin::base_count() > 410);
  for (std::size_t base = 1; base < Pinyin::base_count(); ++base) {
    for (int tone = 1; tone <= kNeutralTone; ++tone) {
      const Pinyin syllable(base, tone);
      REQUIRE_MESSAGE(Pinyin::parse(syllable.text()) == syllable, syllable.text());
    }
  }
}

TEST_CASE("pinyin is taken as people write it") {
  CHECK(respelled("Yín Háng") == "yin2 hang2");
  CHECK(respelled("yin2hang2") == "yin2 hang2");
  CHECK(respelled("Xī'ān") == "xi1 an1");
  CHECK(respelled("ha\u030Co lu\u0308\u0300") == "hao3 lv4");
  CHECK(respelled("lu:4 lǜ lv4 lüe4 lue4 jv3 yüe4") == "lv4 lv4 lv4 lve4 lve4 ju3 yue4");
  CHECK(respelled("de de0 de5") == "de5 de5 de5");
  CHECK(respelled("hua1 r5 ńg") == "hua1 er5 ng2");
}

TEST_CASE("what is not a Mandarin syllable is refused by name") {
  for (const char* text : {"", "3", "gi1", "ma6", "hǎo3", "hǎó", "zhuangzhuang", "好", "\xFF"}) {
    CHECK_MESSAGE(!Pinyin::parse(text), text);
  }
  CHECK_CONTAINS(test::error_of([] { parse_reading("yin2 hnag2"); }), "'hnag2' is not");
}

TEST_CASE("initials and finals have the spelling rules undone") {
  std::string parts;
  for (const Pinyin syllable : parse_reading("you wei yuan jun liu dun zi zhi ji an")) {
    parts += std::string(syllable.initial()) + "-" + std::string(syllable.rhyme()) + " ";
  }
  CHECK(parts == "-iou -uei -van j-vn l-iou d-uen z-ii zh-iii j-i -an ");
}

TEST_CASE("tags and their names correspond") {
  for (std::size_t index = 0; index < kTagCount; ++index) {
    CHECK(parse_tag(name_of(static_cast<Tag>(index))) == static_cast<Tag>(index));
  }
  CHECK(name_of(Tag::nrt) == "nrt");
  CHECK(name_of(Tag::uj) == "uj");
  CHECK(!parse_tag("noun"));
}

}  // namespace
}  // namespace langdu
