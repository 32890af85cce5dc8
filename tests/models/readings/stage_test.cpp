#include <map>

#include "models/engine/compiler.h"
#include "models/engine/reader.h"
#include "tests/support/check.h"

namespace langdu::readings {
namespace {

using lexicon::Region;
using lexicon::Standing;

lexicon::Entry entry(const std::u32string& text, std::string_view reading, Standing standing) {
  return {text, text, lexicon::Script::kBoth, standing, Tag::n, 1000, {{parse_reading(reading)}}};
}

lexicon::Contents ten_words() {
  lexicon::Contents contents;
  const std::map<char32_t, std::string_view> hanzi = {
      {U'长', "chang2 zhang3"}, {U'很', "hen3"},      {U'草', "cao3"}, {U'校', "xiao4"},
      {U'城', "cheng2"},        {U'莺', "ying1"},     {U'飞', "fei1"}, {U'两', "liang3"},
      {U'个', "ge4"},           {U'干', "gan1 gan4"}, {U'幹', "gan4"}, {U'法', "fa3"},
      {U'国', "guo2"},          {U'期', "qi1"}};
  for (const auto& [code, readings] : hanzi) {
    lexicon::Hanzi& one = contents.hanzi.emplace_back();
    one = {code, code == U'幹' ? U'干' : code, 1, {}};
    for (const Pinyin reading : parse_reading(readings)) one.readings.push_back({{reading}});
    contents.entries.push_back(
        entry({code}, one.readings[0].syllables[0].text(), Standing::kHeadword));
  }
  contents.entries.push_back(entry(U"校长", "xiao4 zhang3", Standing::kHeadword));
  contents.entries.push_back(entry(U"草长莺飞", "cao3 zhang3 ying1 fei1", Standing::kPhrase));
  contents.entries.push_back(entry(U"长城", "chang2 cheng2", Standing::kEdited));
  contents.entries.back().readings[0].edited = true;
  contents.entries.push_back(entry(U"法国", "fa3 guo2", Standing::kHeadword));
  contents.entries.back().readings.push_back({parse_reading("fa4 guo2"), Region::kTaiwan});
  return contents;
}

// The ten words with these weights. A weak syllable is shown in brackets.
std::string read_with(const std::string& weights, std::string_view text,
                      Region region = Region::kMainland) {
  static const lexicon::Contents kContents = ten_words();
  const auto source = []() -> const lexicon::Contents& { return kContents; };
  static const Image kBase = compile_model(source, ModelFiles()).image();
  ModelFiles files;
  files.replace("readings/polyphones.tsv", {"weights.tsv", "version\t1\n" + weights});
  files.replace("readings/weak-forms.tsv",
                {"weak.tsv", "version\t1\n个\tge4\tbias\t-=0\n个\tge5\tbefore\t两=-1\n"});
  Settings settings;
  settings.region = region;
  settings.submodels = {.morphology = false, .names = false, .transliteration = false};
  Reader reader(std::make_shared<const Engine>(
      recompile_stages({"readings"}, kBase, source, files).image(), settings));
  reader.read(text, Layer::kPinyin);
  std::string spelled;
  for (const Syllable& syllable : reader.utterance().syllables) {
    spelled += spelled.empty() ? "" : " ";
    spelled += syllable.weak ? "(" + syllable.pinyin.text() + ")" : syllable.pinyin.text();
  }
  return spelled;
}

TEST_CASE("a polyphone takes the reading whose costs add up to the least") {
  const std::string weights =
      "*\t*\tword-alone\t-100\n"
      "长\tzhang3\tafter\t草=-60\n"
      "长\tzhang3\tbefore\tSTOP=-60 NUMBER=-30\n";
  CHECK(read_with(weights, "很长草") == "hen3 chang2 cao3");
  CHECK(read_with(weights, "长") == "chang2");
  CHECK(read_with(weights, "长草") == "zhang3 cao3");
  CHECK(read_with(weights, "很。长草") == "hen3 zhang3 cao3");
  CHECK(read_with(weights, "很，长草") == "hen3 chang2 cao3");
}

TEST_CASE("a phrase of the lexicon speaks for its reading across word boundaries") {
  const std::string weights = "*\t*\tword-alone\t-100\n*\t*\tpair-once-alone\t-60\n";
  CHECK(read_with(weights, "草长莺飞") == "cao3 zhang3 ying1 fei1");
  CHECK(read_with(weights, "草长") == "cao3 chang2");
}

TEST_CASE("a sure word is questioned only if the weights name it, and an edited word never") {
  const std::string weights = "长\tchang2\tbefore\t校=-900\n长\tzhang3\tafter\t城=-900\n";
  CHECK(read_with(weights, "校长") == "xiao4 zhang3");
  CHECK(read_with(weights + "长\tchang2\tword\t校+长=-1\n", "校长") == "xiao4 chang2");
  CHECK(read_with(weights + "长\tzhang3\tword\t长+城=-900\n", "长城") == "chang2 cheng2");
}

TEST_CASE("a Traditional hanzi keeps to its own readings") {
  CHECK(read_with("干\tgan1\tbias\t-=-900\n", "干，幹") == "gan1 gan4");
}

TEST_CASE("a weak form keeps its dictionary tone, and Taiwan has its own readings and none") {
  CHECK(read_with("", "两个，个") == "liang3 (ge4) ge4");
  CHECK(read_with("", "两个法国法期", Region::kTaiwan) == "liang3 ge4 fa4 guo2 fa3 qi2");
}

TEST_CASE("a bad file of weights is refused at its line") {
  const auto refusal = [](const char* row) { return test::error_of([&] { read_with(row, ""); }); };
  CHECK_CONTAINS(refusal("长\tchang2\tbeside\t很=1\n"), "weights.tsv:2: there is no feature");
  CHECK_CONTAINS(refusal("长\tchang2\tafter\t很\n"), "weights.tsv:2: expected VALUE=COST");
  CHECK_CONTAINS(refusal("长\tchang2\tafter\t很=99999\n"), "weights.tsv:2: the cost is too great");
  CHECK_CONTAINS(refusal("*\t*\tword-odd\t1\n"), "weights.tsv:2: there is no kind of vote");
}

TEST_CASE("a table of readings gives each key its own items and no others") {
  std::vector<ReadingTable::Item> items;
  for (std::int16_t key = 0; key < 3000; ++key) {
    for (int tone = 1; tone <= key % 4; ++tone) {
      items.push_back({static_cast<std::uint64_t>(key) << 20U, Pinyin(1, tone), key});
    }
  }
  const std::vector<ReadingTable::Slot> slots = ReadingTable::build(items);
  const ReadingTable table(slots);
  for (int key = 0; key < 3000; ++key) {
    int sum = 0;
    table.for_each(static_cast<std::uint64_t>(key) << 20U,
                   [&](Pinyin, int value) { sum += value; });
    REQUIRE(sum == key * (key % 4));
  }
}

}  // namespace
}  // namespace langdu::readings
