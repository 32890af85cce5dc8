#include <doctest/doctest.h>

#include <string>

#include "tests/models/input/reading.h"
#include "tests/support/temporary_folder.h"

namespace langdu::test {
namespace {

std::string deciders(Reading&& reading, std::string_view text) {
  reading.read(text, LANGDU_LAYER_PINYIN);
  std::string joined;
  for (const langdu_syllable& syllable : reading.syllables()) {
    joined.append(joined.empty() ? "" : " ").append(syllable.decided_by);
  }
  return joined;
}

TEST_CASE("each syllable names the part of the model that gave its reading") {
  CHECK(deciders(Reading(), "猫") == "hanzi");
  CHECK(deciders(Reading(), "老鼠") == "dictionary dictionary");
  CHECK(deciders(Reading(), "青蛙们") == "dictionary dictionary affix");
  CHECK(deciders(Reading(), "单晓鹏") == "name name name");
  CHECK(deciders(Reading(), "5%") == "rule rule rule rule");
  CHECK(deciders(Reading(), "猫长") == "hanzi polyphone");
  CHECK(deciders(Reading("markdown", {}, "tw"), "垃圾") == "taiwan taiwan");
}

TEST_CASE("markup and user lexicons are told apart") {
  const TemporaryFolder folder;
  const std::string lexicon =
      folder.write("mine.tsv", "word\treading\n老鼠\tlao3 shu4\nWTO\t世贸\n");
  CHECK(deciders(Reading("inline", {lexicon}), "老鼠WTO") == "user user user user");
  CHECK(deciders(Reading("inline", {lexicon}), "老{鼠|shu1}{UN|联合}") ==
        "user markup markup markup");
}

TEST_CASE("Taiwan's table leaves a reading from markup as it is") {
  CHECK(Reading("inline", {}, "tw").as("pinyin", "星{期|qi1}") == "xing1 qi1");
}

TEST_CASE("a polyphone is more certain with context than without, and has a runner-up") {
  Reading reading;
  reading.read("长", LANGDU_LAYER_PINYIN);
  const langdu_syllable alone = reading.syllables().at(0);
  reading.read("这条路很长。", LANGDU_LAYER_PINYIN);
  const langdu_syllable in_context = reading.syllables().at(4);
  CHECK(std::string(in_context.pinyin) == "chang2");
  CHECK(std::string(in_context.runner_up) == "zhang3");
  CHECK(alone.certainty < in_context.certainty);
  CHECK(in_context.certainty < 1);
}

}  // namespace
}  // namespace langdu::test
