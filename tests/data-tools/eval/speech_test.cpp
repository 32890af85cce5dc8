#include "data-tools/eval/alignment.h"
#include "data-tools/eval/normalization.h"
#include "data-tools/eval/polyphones.h"
#include "data-tools/eval/prosody.h"
#include "data-tools/eval/spoken.h"
#include "tests/data-tools/eval/cells.h"
#include "tests/support/check.h"
#include "tests/support/temporary_folder.h"

namespace langdu::eval {
namespace {

corpora::SpeechCorpus transcripts(std::string text) {
  return corpora::read_transcripts({"speech", std::move(text)});
}

// The definition of edit distance, in exponential time.
std::size_t slow_distance(std::u32string_view a, std::u32string_view b) {
  if (a.empty() || b.empty()) return a.size() + b.size();
  return std::min({slow_distance(a.substr(1), b.substr(1)) + (a[0] == b[0] ? 0 : 1),
                   slow_distance(a.substr(1), b) + 1, slow_distance(a, b.substr(1)) + 1});
}

TEST_CASE("an alignment has the fewest edits, for all short strings") {
  std::vector<std::u32string> all = {U""};
  for (std::size_t i = 0; all[i].size() < 4; ++i) {
    for (const char32_t letter : {U'a', U'b'}) all.push_back(all[i] + letter);
  }
  for (const std::u32string& a : all) {
    for (const std::u32string& b : all) {
      std::vector<AlignmentStep> steps = align(a, b, {});
      std::erase_if(steps, [](const AlignmentStep& step) { return step.edit == Edit::kKeep; });
      CHECK(steps.size() == slow_distance(a, b));
    }
  }
}

TEST_CASE("spoken errors are counted by edit distance and sorted into kinds") {
  const Report report =
      score_spoken(transcripts("000001\t老鼠#1一定#2长大#4。\n\tlao2 shu3 yi2 ding4 zhang3 da4\n"
                               "000002\t绿花儿#1的#1东西#4！\n\tlv4 huar1 de5 dong1 xi5\n"),
                   {"lao3 shu3 yi1 ding4 chang2 da4 。", "lǜ hua1 er5 de0 dong1 xi1 ！"}, {});
  CHECK(test::cells(report, "scores", {"syllables", "errors", "error_rate"}) == "11|6|54.55%");
  CHECK(test::cells(report, "errors", {"kind", "text", "expected", "found"}) ==
        "erhua|花||er5\nerhua|花|huar1|hua1\nneutral tone missed|西|xi5|xi1\n"
        "other syllable|长|zhang3|chang2\nthird-tone sandhi missed|老|lao2|lao3\n一 and "
        "不|一|yi2|yi1");
}

TEST_CASE("a transcript that a spreadsheet has mangled is refused") {
  CHECK_CONTAINS(test::error_of([] { transcripts("000001,你好\n,ni2 hao3\n"); }),
                 "speech:2: expected syllables");
  CHECK_CONTAINS(test::error_of([] { transcripts("你好\t000001\nni2 hao3\n"); }),
                 "speech:1: expected an id");
}

TEST_CASE("breaks are scored by level, without the end of the sentence") {
  const auto reference = transcripts("000001\t“小#1老鼠#2”有#1两个#3，女儿#4。\n");
  const Report report = score_prosody(reference, transcripts("“小老鼠”#1有#1两#2个，#3女儿。"), {});
  CHECK(test::cells(report, "scores", {"at_least", "expected", "found", "f1"}) ==
        "#1|4|4|75.00%\n#2|2|2|50.00%\n#3|1|1|100.00%");
  CHECK(test::cells(report, "kinds", {"kind"}) == "#1 for #2\n#1 missed\n#2 added");
  CHECK_CONTAINS(test::error_of([&] { score_prosody(reference, transcripts("小老虎"), {}); }),
                 "the text differs at character 3");
}

TEST_CASE("AISHELL-3's pauses are phrase breaks, after the 儿 of erhua") {
  const auto reference = transcripts("A1\t花儿开了，\thuar1 kai1 le5\th ua1 rr sp k ai1 l e5\n");
  CHECK(hanzi_positions(reference.transcripts.at(0)) == std::vector<std::size_t>{0, 2, 3});
  const Report report = score_prosody(reference, transcripts("花儿#2开#1了#4，"), {});
  CHECK(test::cells(report, "scores", {"at_least", "expected", "f1"}) == "#2|1|100.00%");
}

TEST_CASE("CPP's two files give examples, and any line of readings answers one") {
  const test::TemporaryFolder folder;
  const std::string path = folder.write("a.sent", "有2成效▁率▁。\n▁长▁大\n");
  folder.write("a.lb", "lu:4\nzhang3\n");
  const corpora::PolyphoneCorpus corpus = corpora::read_cpp(path);
  for (const char* line : {"lv4", "you3 2 cheng2 xiao4 lv4 。", "you3 cheng2 xiao4 lv4"}) {
    CHECK(reading_in({line, {}}, corpus.examples.at(0)) == "lv4");
  }
  CHECK_CONTAINS(test::error_of([&] { reading_in({"a1 a2", {}}, corpus.examples[0]); }), "4 hanzi");
  const Report report = score_polyphones(corpus, {"lǜ", "chang2"}, {});
  CHECK(test::cells(report, "scores", {"examples", "accuracy"}) == "2|50.00%");

  folder.write("a.lb", "lu:4\n");
  CHECK_CONTAINS(test::error_of([&] { corpora::read_cpp(path); }),
                 "1 readings for the 2 sentences");
}

TEST_CASE("normalization is scored over hanzi, with variants of style counted as equal") {
  const NormalizationCorpus reference =
      read_normalization_pairs({"pairs",
                                "written,spoken\n打110,打幺幺〇\n2-3个,两至三个\n"
                                "300倍,三百倍\n"});
  const Report report = score_normalization(reference, {"打一一零。", "二到三个", "三零零倍"}, {});
  CHECK(test::cells(report, "scores", {"hanzi", "errors", "sentences_right"}) == "11|2|66.67%");
  CHECK(test::cells(report, "errors", {"kind", "text", "expected", "found"}) ==
        "digits for a quantity|300倍|百|零零");
}

}  // namespace
}  // namespace langdu::eval
