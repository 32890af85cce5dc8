#include <cmath>

#include "data-tools/eval/affixes.h"
#include "data-tools/eval/agreement.h"
#include "data-tools/eval/dictionary_matching.h"
#include "data-tools/eval/names.h"
#include "data-tools/eval/scores.h"
#include "tests/data-tools/eval/cells.h"
#include "tests/support/check.h"
#include "tests/support/shell.h"

namespace langdu::eval {
namespace {

using test::cells;
using test::error_of;

corpora::SegmentedCorpus words(std::string text, std::string name = "gold") {
  return corpora::read_segmented({std::move(name), std::move(text)});
}

bool in_small_dictionary(std::string_view word) {
  return test::contains(" 日 日文 文章 章鱼 怎么 说 ", " " + std::string(word) + " ");
}

TEST_CASE("words count only where both edges are right") {
  const Report report =
      score_segmentation(words("日文 章鱼 怎么 说 ？\n\n小将 们 来 了\n"),
                         words("日 文章 鱼 怎么 说 ？\n小 将 们 来了\n"), in_small_dictionary, {});
  // 怎么, 说, ？ and 们 are right; of the unknown 小将, 们, 来 and 了, one is.
  CHECK(cells(report, "scores", {"expected", "found", "precision", "recall", "f1"}) ==
        "9|10|40.00%|44.44%|42.11%");
  CHECK(cells(report, "scores", {"unknown", "unknown_recall"}) == "4|25.00%");
  CHECK(cells(report, "errors", {"kind", "expected", "found"}) ==
        "crossed|日文 章鱼|日 文章 鱼\njoined|来 了|来了\nsplit|小将|小 将");
  CHECK_CONTAINS(to_table(report), "3: 小将们[来了]");
}

TEST_CASE("texts that differ are refused with the line and the character") {
  const auto refusal = [](const char* text) {
    return error_of([&] { require_same_text(words("你 好\n\n再 见\n"), words(text, "out")); });
  };
  CHECK(refusal("你好\n再 会\n") ==
        "out:2: the text differs at character 2: \"会\" (U+4F1A) here, \"见\" (U+89C1) in gold:3");
  CHECK_CONTAINS(refusal("你\n再见\n"), "the end of the sentence here");
  CHECK(refusal("你好\n") == "out: has 1 sentences, but gold has 2");
}

TEST_CASE("CoNLL-U gives words, tags and entities") {
  const corpora::SegmentedCorpus corpus = words(
      "# text = 周恩来来了\n"
      "1\t周\t_\tPROPN\tNNP\t_\t_\t_\t_\tSpaceAfter=No|NER=B-PER\n"
      "2\t恩来\t_\tPROPN\tNNP\t_\t_\t_\t_\tNER=I-PER\n"
      "3-4\t来了\t_\t_\t_\t_\t_\t_\t_\t_\n"
      "3\t来\t_\tVERB\tVV\t_\t_\t_\t_\tNER=O\n"
      "4\t了\t_\tPART\t_\t_\t_\t_\t_\t_\n");
  REQUIRE(corpus.sentences.size() == 1);
  const corpora::Sentence& sentence = corpus.sentences[0];
  CHECK(words_over(sentence, {0, 5}) == "周 恩来 来 了");
  CHECK(sentence.words[2].universal_tag + sentence.words[2].tag == "VERBVV");
  CHECK(entities_of(sentence).at(0).span == corpora::CharSpan{0, 3});
  CHECK(error_of([] {
          corpora::read_conllu({"a", "1\t周\n"});
        }) == "a:1: expected CoNLL-U's 10 fields, found 2");
}

TEST_CASE("the bootstrap interval is that of the binomial") {
  std::vector<Ratio> tosses;
  for (std::size_t i = 0; i < 400; ++i) tosses.push_back({i % 2, 1});
  const Estimate heads = estimate(tosses);
  const double margin = 1.96 * std::sqrt(0.25 / 400);
  CHECK(std::abs(heads.low.value.value_or(0) - (0.5 - margin)) < 0.006);
  CHECK(std::abs(heads.high.value.value_or(0) - (0.5 + margin)) < 0.006);
  CHECK_FALSE(estimate({{0, 0}}).low.value);
}

TEST_CASE("names are joined across the dot, and single characters do not count") {
  const auto reference = words(
      "卡 B-PER\n尔 I-PER\n· I-PER\n马 I-PER\n和 O\n王 B-PER\n\n"
      "周 B-PER\n恩 I-PER\n来 I-PER\n李 B-PER\n白 I-PER\n在 O\n长 B-LOC\n安 I-LOC\n");
  const auto output =
      words("卡尔/nrt ·/w 马/nrt 和/c 王/nr\n周恩/nr 来/v 李/n 白/a 在/p 长安/nr\n");
  const Report report = score_names(reference, output, {});
  CHECK(cells(report, "scores", {"expected", "found", "f1"}) == "3|3|33.33%");
  CHECK(cells(report, "errors", {"kind", "text", "found"}) ==
        "false|长安|长安\nmissed|李白|李 白\nwrong edges|周恩来|周恩");
  CHECK_CONTAINS(error_of([&] { score_names(words("周恩来 来 了"), output, {}); }),
                 "marks no names");
}

TEST_CASE("an affix is scored with its stem, whether or not the standard joins them") {
  const Report report =
      score_affixes(words("小将 们 忘不了\n青蛙们 不 了解 老 王\n"),
                    words("小 将们 忘 不 了\n青蛙们 不了 解 老王\n"), {"们", "不了", "老-"}, {});
  CHECK(cells(report, "scores", {"affix", "found", "as_one_word", "correct", "missed"}) ==
        "们|2|2|1|1\n不了|2|0|1|0\n老-|1|1|1|0");
}

TEST_CASE("the greedy method takes the longest word and the anti-greedy the shortest") {
  const auto cut = [](Match match) {
    const auto output =
        segment_by_matching(words("日文章鱼怎么说OK？"), in_small_dictionary, match);
    return words_over(output.sentences[0], {0, 99});
  };
  CHECK(cut(Match::kLongest) == "日文 章鱼 怎么 说 OK ？");
  CHECK(cut(Match::kShortest) == "日 文章 鱼 怎么 说 OK ？");
}

TEST_CASE("similarity is the mean of precision and recall") {
  const Panel panel =
      compare_judges({words("甲 乙 丙 丁"), words("甲 乙丙丁")}, {words("甲乙丙丁", "m")});
  CHECK(cells(study_agreement(panel), "similarity", {"judge", "gold", "gold (2)", "m"}) ==
        "gold|1.000|0.375|0.000\ngold (2)|0.375|1.000|0.000\nm|0.000|0.000|1.000");
}

TEST_CASE("the paper's table gives the paper's agreement") {
  const TextFile table =
      read_text_file(test::source_path("tests/data-tools/eval/judges-table.tsv"));
  const Report report = study_agreement(read_panel(table, {"AG", "GR", "ST"}));
  // The paper rounds these to .76 among people, .73 for GR and .75 for ST.
  const std::string agreement = cells(report, "agreement", {"judge", "agreement", "share"});
  CHECK_CONTAINS(agreement,
                 "all|76.40%|100.00%\nAG|54.33%|71.12%\nGR|73.33%|95.99%\nST|75.17%|98.39%");
  CHECK_CONTAINS(error_of([&] { read_panel(table, {"XX"}); }), "no judge named XX");
}

TEST_CASE("a matrix may be a triangle, but not asymmetric") {
  CHECK(read_panel({"m", ";a;b\na;1;0,5\nb\n"}, {}).similarity == SquareMatrix{{1, 0.5}, {0.5, 1}});
  CHECK(error_of([] {
          read_panel({"m", ",a,b\na,1,0.5\nb,0.6,1\n"}, {});
        }) == "m:3: the similarity to a should be 0.5, not 0.6");
}

TEST_CASE("scaling recovers a rectangle from its distances") {
  const SquareMatrix distances = {{0, 4, 5, 3}, {4, 0, 3, 5}, {5, 3, 0, 4}, {3, 5, 4, 0}};
  const Scaling scaling = scale_classically(distances);
  for (std::size_t i = 0; i < 4; ++i) {
    for (std::size_t j = 0; j < 4; ++j) {
      const auto& points = scaling.points;
      CHECK(std::hypot(points[i][0] - points[j][0], points[i][1] - points[j][1]) ==
            doctest::Approx(distances[i][j]));
    }
  }
  CHECK(scaling.explained[0] == doctest::Approx(16.0 / 25));
}

}  // namespace
}  // namespace langdu::eval
