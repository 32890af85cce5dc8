// Each model on a lexicon so small that its costs can be added by hand.

#include <cmath>
#include <numeric>

#include "models/names/good_turing.h"
#include "models/segmenter/lattice.h"
#include "tests/models/segmenter/fixture.h"
#include "tests/support/check.h"

namespace langdu::test {
namespace {

constexpr Submodels kUnigram{.context = false};

// The four costs of the best path are the paper's.
Image octopus_model() {
  return small_model({{"日文", "ri4 wen2", Tag::nz, 10.63},
                      {"章鱼", "zhang1 yu2", Tag::n, 13.18},
                      {"怎么", "zen3 me5", Tag::r, 7.96},
                      {"说", "shuo1", Tag::v, 5.55},
                      {"日", "ri4", Tag::n, 6.5},
                      {"文章", "wen2 zhang1", Tag::n, 9.5},
                      {"鱼", "yu2", Tag::n, 10.28}});
}

TEST_CASE("the paper's sentence takes the path with the least cost") {
  const Utterance utterance = segmented(octopus_model(), "日文章鱼怎么说", kUnigram);
  CHECK(words_of(utterance) == "日文 章鱼 怎么 说");
  CHECK(structure_of(utterance) == "ri4 wen2/zhang1 yu2/zen3 me5/shuo1");
  CHECK(utterance.cost == 1063 + 1318 + 796 + 555);
}

TEST_CASE("the lattice ranks segmentations and prints its arcs") {
  const Image image = octopus_model();
  Settings settings;
  settings.submodels = kUnigram;
  const Utterance utterance = prepared(image, "日文章鱼");
  const Lattice lattice(Segmenter(image, settings), utterance);
  const std::vector<Segmentation> best = lattice.best(100);
  REQUIRE(best.size() == 5);
  CHECK(best[0].cost == 1063 + 1318);
  CHECK(best[1].cost == 650 + 950 + 1028);
  CHECK(best[1].words.size() == 3);
  CHECK_CONTAINS(lattice.text("att", utterance), "日文\tnz\t10.63");
  CHECK_CONTAINS(lattice.text("dot", utterance), "digraph");
}

TEST_CASE("context can overturn the unigram choice") {
  const Image image = small_model({{"日文", "ri4 wen2", Tag::nz, 10},
                                   {"章鱼", "zhang1 yu2", Tag::n, 13},
                                   {"日", "ri4", Tag::n, 6},
                                   {"文章", "wen2 zhang1", Tag::n, 8},
                                   {"鱼", "yu2", Tag::n, 8}},
                                  {{"context/cues.tsv", "noun\tnoun1\t2\n"}});
  CHECK(words_of(segmented(image, "日文章鱼", kUnigram)) == "日 文章 鱼");
  CHECK(words_of(segmented(image, "日文章鱼")) == "日文 章鱼");
}

TEST_CASE("spaces and what is not hanzi separate words, and nothing is lost") {
  const Image image = octopus_model();
  CHECK(words_of(segmented(image, " 日 文章鱼  ab12，好 ", kUnigram)) == "日 文章 鱼 ab 12 ， 好");
  CHECK(segmented(image, "").words.empty());
  CHECK(segmented(image, "  ").words.empty());
}

TEST_CASE("an unseen plural costs its stem and the affix; a seen one costs its count") {
  // One word of 1000 was a plural seen once: with one added to each, that is ln 500.5 = 6.22.
  const Image image = small_model({{"南瓜", "nan2 gua1", Tag::n, 10},
                                   {"青蛙", "qing1 wa1", Tag::n, 10},
                                   {"吃", "chi1", Tag::v, 7},
                                   {"们", "men2", Tag::k, 12}},
                                  {{"morphology/counts.tsv", "X们\t5\t1\t1000\n"},
                                   {"dictionary/counts.tsv", "青蛙们\t10\n*\t29990\n"}});
  const Utterance unseen = segmented(image, "南瓜们", kUnigram);
  CHECK(structure_of(unseen) == "nan2 gua1|men5");
  CHECK(unseen.words.at(0).source == Source::kMorphology);
  CHECK(unseen.cost == segmented(image, "南瓜", kUnigram).cost + 622 - 100);

  const Utterance seen = segmented(image, "青蛙们", kUnigram);
  CHECK(seen.cost == std::lround(-100 * std::log(0.3 * 10 / 30000)));
  CHECK(structure_of(seen) == "qing1 wa1|men5");

  CHECK(words_of(segmented(image, "吃们")) == "吃 们");
  CHECK(words_of(segmented(image, "南瓜们", {.morphology = false})) == "南瓜 们");
}

TEST_CASE("a long word is bracketed by the words inside it") {
  const Image image = small_model({{"纸老虎", "zhi3 lao3 hu3", Tag::n, 12},
                                   {"老虎", "lao3 hu3", Tag::n, 10},
                                   {"展览馆", "zhan3 lan3 guan3", Tag::n, 12},
                                   {"展览", "zhan3 lan3", Tag::v, 10},
                                   {"巧克力", "qiao3 ke4 li4", Tag::n, 12}});
  CHECK(structure_of(segmented(image, "纸老虎展览馆巧克力")) ==
        "zhi3|lao3 hu3/zhan3 lan3|guan3/qiao3 ke4 li4");
}

TEST_CASE("a name costs its shape and each hanzi in its position, or its pair") {
  const Image image = small_model(
      {{"曾", "ceng2", Tag::d, 7},
       {"恩来", "en1 lai2", Tag::n, 17},
       {"国明", "guo2 ming2", Tag::n, 17},
       {"尉迟", "wei4 chi2", Tag::n, 17}},
      {{"names/counts.tsv",
        "family\t曾\t3\t3\nfamily\t尉迟\t1\t1\nsingle\t明\t8\t8\nfirst\t恩\t4\t4\nfirst\t国\t4\t4\n"
        "second\t来\t4\t4\nsecond\t明\t4\t4\npair\t恩来\t4\t4\n"}});
  const Cost shape = 550 + 69;  // A name, and a half for the length of the given name.
  CHECK(segmented(image, "曾明", kUnigram).cost == shape + 29);
  CHECK(segmented(image, "曾国明", kUnigram).cost == shape + 29 + 69 + 69);
  CHECK(segmented(image, "曾恩来", kUnigram).cost == shape + 29 + 69);
  CHECK(segmented(image, "尉迟明", kUnigram).cost == shape + 139);
  CHECK(structure_of(segmented(image, "尉迟恩来")) == "yu4 chi2|en1 lai2");
  CHECK(structure_of(segmented(image, "曾国明")) == "zeng1|guo2 ming2");
  CHECK(structure_of(segmented(image, "曾")) == "ceng2");
  CHECK(segmented(image, "曾国明", {.names = false}).words.size() == 2);
}

TEST_CASE("Good-Turing gives the unseen more in a class with more singletons") {
  const std::vector<double> counts = {1, 1, 6, 0, 2, 0, 0, 0};
  const std::vector<std::size_t> classes = {0, 0, 0, 0, 1, 1, 1, 1};
  const std::vector<double> p = good_turing_by_class(counts, classes);
  // The unseen share 2/10. The classes' singletons, 2 and 0, are smoothed to 1.5 and 0.5.
  CHECK(p[3] == doctest::Approx(0.15));
  CHECK(p[5] == doctest::Approx(0.05 / 3));
  CHECK(p[2] == doctest::Approx(0.8 * 0.6));
  CHECK(std::accumulate(p.begin(), p.end(), 0.0) == doctest::Approx(1));
}

TEST_CASE("a transliteration depends on neighbours and position, and joins at dots") {
  const Image image = small_model(
      {{"阿尼亚", "a1 ni2 ya4", Tag::n, 17}},
      {{"transliteration/counts.tsv", "^\t阿\t50\n阿\t尼\t50\n尼\t亚\t50\n亚\t$\t50\n"}});
  const Utterance likely = segmented(image, "阿尼亚", kUnigram);
  CHECK(likely.words.at(0).source == Source::kTransliteration);
  CHECK(likely.cost == 550 + 4 * std::lround(-100 * std::log((50 + 0.25) / 51)));
  CHECK(segmented(image, "亚尼阿", kUnigram).cost > likely.cost + 1000);
  CHECK(words_of(segmented(image, "阿尼亚·阿尼亚·")) == "阿尼亚·阿尼亚 ·");
  CHECK(segmented(image, "阿尼亚", {.transliteration = false}).words.at(0).source ==
        Source::kDictionary);
}

TEST_CASE("a bad row of a data file is named") {
  const auto error_with = [](const char* name, const char* text) {
    return error_of([&] { small_model({{"们", "men5", Tag::k, 9}}, {{name, text}}); });
  };
  CHECK(error_with("morphology/forms.tsv", "\nX们\tnoun\t1\t2\tn\n") ==
        "morphology/forms.tsv:2: \"noun\" is not a tag");
  CHECK_CONTAINS(error_with("morphology/forms.tsv", "X们:men5men5\tn\t1\t2\tn\n"),
                 "expected 1 syllables");
  CHECK_CONTAINS(error_with("dictionary/counts.tsv", "们\t-1\n"), "counts.tsv:1: expected a count");
}

}  // namespace
}  // namespace langdu::test
