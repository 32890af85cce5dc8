#include <algorithm>

#include "core/text/text_file.h"
#include "models/english/arpabet.h"
#include "models/english/stress.h"
#include "tests/models/input/reading.h"
#include "tests/support/check.h"

namespace langdu::test {
namespace {

cli::EngineOptions latin_as(const char* language) {
  cli::EngineOptions options;
  options.model = build_path("langdu.image");
  options.latin = language;
  return options;
}

std::string without_stress(std::string phones) {
  std::erase_if(phones, [](char byte) { return byte >= '0' && byte <= '2'; });
  return phones;
}

TEST_CASE("an English word that no list has is read by its letters, with one primary stress") {
  Reading reading;
  CHECK(reading.as("pinyin", "glorp") == "G L AO1 R P");
  CHECK(reading.as("pinyin", "Zorbification") == "Z AO2 R B AH0 F AH0 K EY1 SH AH0 N");
  for (const char* word : {"pytorch", "flimbulous", "COLING", "Quenthéra", "snurf's"}) {
    const std::string phones = reading.as("pinyin", word);
    CHECK_MESSAGE(std::count(phones.begin(), phones.end(), '1') == 1, phones);
  }
  CHECK(without_stress(reading.as("pinyin", "blockchain")) == "B L AA K CH EY N");
  CHECK(reading.as("pinyin", "ACL") == "EY1 S IY1 EH1 L");
  CHECK(reading.as("pinyin", "HDMI") == "EY1 CH D IY1 EH1 M AY1");
  CHECK(reading.as("pinyin", "GLORPs") == "G L AO1 R P S");
}

TEST_CASE("nine in ten held-out acronyms are spelled or said as people do") {
  Reading reading;
  const TextFile file = read_text_file(source_path("tests/models/input/acronyms.tsv"));
  std::size_t all = 0;
  std::size_t right = 0;
  for (const Row& row : rows_of(file, 3)) {
    if (row.fields[2] != "test") continue;
    std::string spelled;
    for (const char letter : row.fields[0]) {
      spelled += (spelled.empty() ? "" : " ") + reading.as("pinyin", {&letter, 1});
    }
    const bool spells =
        without_stress(reading.as("pinyin", row.fields[0])) == without_stress(spelled);
    ++all;
    if (spells == (row.fields[1] == "spelled")) ++right;
  }
  MESSAGE(right, " of ", all, " acronyms are right");
  CHECK(right * 10 >= all * 9);
}

TEST_CASE("stress is learned from the ending of a word") {
  std::vector<std::string> coded;
  for (const std::string onset : {"B", "D", "F", "K", "L"}) {
    coded.push_back(*encode_arpabet(onset + " AE1 T IY0"));
    coded.push_back(*encode_arpabet(onset + " AE2 T IY1 R"));
  }
  const auto weights = Stress::fit(std::vector<std::string_view>(coded.begin(), coded.end()));
  for (const char* stressed : {"M AE1 T IY0", "M AE2 T IY1 R", "SH"}) {
    std::string phones = *encode_arpabet(without_stress(stressed));
    Stress(weights).place(phones);
    CHECK(phones == *encode_arpabet(stressed));
  }
}

TEST_CASE("for a voice without English, Latin letters become Mandarin syllables") {
  cli::Engine engine(latin_as("mandarin"));
  const auto as = [&](const char* format, const char* text) {
    engine.read(text);
    return std::string(engine.format(format));
  };
  CHECK(as("pinyin", "Martin来了") == "ma3 ding1 lai2 le5");
  CHECK(as("normalized", "Martin买T恤，用GPUs。") == "马丁买替恤，用基批优。");
  CHECK(as("pinyin", "USB") == "you1 ai4 si5 bi4");
  CHECK(as("words", "Martin来了") == "Martin 来 了");
  CHECK(as("normalized", "WiFi、Wi-Fi、wifi") == "威菲、威菲、威菲");
  CHECK(as("normalized", "McDonald") == as("normalized", "mcdonald"));
  CHECK(as("normalized", "Python、email、ChatGPT") == "派森、伊妹儿、柴特基批替");

  for (const char* format : {"spoken", "phones", "ipa"}) {
    const std::string said = as(format, "用iPhone看NASA的**Wi-Fi**和A4纸, I don't know。");
    CHECK_MESSAGE(
        std::none_of(said.begin(), said.end(), [](char c) { return c >= 'A' && c <= 'Z'; }), said);
  }
  engine.read("找Martin", LANGDU_LAYER_PINYIN);
  REQUIRE(engine.syllables().size() == 3);
  CHECK(engine.syllables()[2].begin == 3);
  CHECK(engine.syllables()[2].end == 9);
  CHECK_CONTAINS(error_of([] { const cli::Engine refused(latin_as("french")); }),
                 "english or mandarin");
}

}  // namespace
}  // namespace langdu::test
