#include <algorithm>
#include <random>

#include "core/fst/best_path.h"
#include "core/fst/join.h"
#include "core/trees/lazy_forest.h"
#include "models/prosody/prosody.h"
#include "models/stage/compilation.h"
#include "tests/core/trees/agreement.h"
#include "tests/models/prosody/full_model.h"
#include "tests/support/check.h"

namespace langdu::test {
namespace {

std::string breaks_of(std::string_view text) {
  return formatted(utterance_of(text, Layer::kProsody), "prosody");
}

/// With these trees in place of the shipped ones.
std::string breaks_by(const std::string& trees, const std::string& rhythm, std::string_view text) {
  ModelFiles files;
  files.replace("prosody/breaks.trees", {"my.trees", "langdu trees 1\n" + trees});
  files.replace("prosody/rhythm.tsv", {"my.tsv", rhythm});
  ImageWriter writer;
  compile_prosody({{}, files, full_model(), writer});
  const Image image = writer.image();
  Utterance utterance = utterance_of(text, Layer::kPinyin);
  Prosody::Scratch scratch;
  Prosody(image, {}).place_breaks(utterance, scratch);
  return formatted(utterance, "prosody");
}

/// Makes nothing of any length up to nine syllables.
constexpr const char* kNoRhythm =
    "1\t0 0 0 0 0 0 0 0 0\n2\t0 0 0 0 0 0 0 0 0\n3\t0 0 0 0 0 0 0 0 0\n";

std::size_t longest_unit(const Utterance& utterance, Break level) {
  std::size_t longest = 0;
  std::size_t length = 0;
  for (const Word& word : utterance.words) {
    for (const Syllable& syllable : utterance.syllables_of(word)) {
      longest = std::max(longest, ++length);
      if (syllable.break_inside >= level) length = 0;
    }
    if (word.break_after >= level) length = 0;
  }
  return longest;
}

constexpr fst::Label kSyllable = 1;
constexpr fst::Label kCut = 2;

rules::Transducer lattice_of(const std::vector<Cut>& cuts) {
  rules::Transducer lattice;
  fst::StateId state = lattice.add_state();
  lattice.set_start(state);
  for (std::size_t index = 1; index < cuts.size(); ++index) {
    const auto step = [&](fst::Label label, float cost) {
      const fst::StateId next = lattice.add_state();
      lattice.add_arc(std::exchange(state, next),
                      {label, label, fst::Tropical::from_cost(cost), next});
    };
    for (auto at = cuts[index - 1].position; at < cuts[index].position; ++at) step(kSyllable, 0);
    const fst::StateId before = state;
    step(kCut, cuts[index].cost);
    if (index + 1 < cuts.size()) lattice.add_arc(before, {0, 0, fst::Tropical::one(), state});
  }
  lattice.set_final(state);
  return lattice;
}

rules::Transducer counter_of(const std::vector<float>& length_costs) {
  rules::Transducer counter;
  counter.add_states(length_costs.size() + 1);
  const fst::StateId start = fst::state_at(0);
  counter.set_start(start);
  counter.set_final(start);
  for (std::uint32_t count = 0; count < length_costs.size(); ++count) {
    const fst::StateId next = fst::state_at(count + 1);
    counter.add_arc(fst::state_at(count), {kSyllable, kSyllable, fst::Tropical::one(), next});
    counter.add_arc(next, {kCut, kCut, fst::Tropical::from_cost(length_costs[count]), start});
  }
  return counter;
}

}  // namespace

TEST_CASE("the shipped trees attach clitics and part subject from predicate") {
  CHECK(breaks_of("邻居的孩子弄坏了玩具。") == "邻居的#1孩子#2弄坏了#1玩具#4。");
  CHECK(breaks_of("鄰居的孩子弄壞了玩具。") == "鄰居的#1孩子#2弄壞了#1玩具#4。");
  CHECK(breaks_of("你吃饭了吗？").ends_with("吃饭了吗#4？"));
  CHECK(breaks_of("小老鼠有2个女儿。").ends_with("两个#1女儿#4。"));
}

TEST_CASE("a break stands before its punctuation, and every sentence ends with #4") {
  CHECK(breaks_of("你好，世界！再见") == "你好#3，世界#4！再见#4");
  CHECK(breaks_of("他说：“好。”") == "他说#3：“好#4。”");
  CHECK(breaks_of("苹果、香蕉") == "苹果#2、香蕉#4");
  CHECK(breaks_of("……你好？！") == "……你好#4？！");
  CHECK(breaks_of("，。") == "，。");
  CHECK(breaks_of("").empty());
}

TEST_CASE("a space parts hanzi but not a number from its measure word, and a line end closes") {
  CHECK(breaks_of("苹果 香蕉") == "苹果#2 香蕉#4");
  CHECK(!contains(breaks_of("共 3 个"), "#2"));
  CHECK_CONTAINS(breaks_of("苹果\n香蕉"), "苹果#4");
  CHECK(breaks_of("我喜欢Python。").ends_with("Python#4。"));
}

TEST_CASE("an abbreviation ends no sentence, and a silent word takes no break") {
  CHECK(!contains(breaks_of("Mr. Smith来了"), "#4."));
  CHECK_CONTAINS(breaks_of("你好.再见"), "你好#4.");
  CHECK(!contains(breaks_of("GPT-4o很好"), "#1#"));
}

TEST_CASE("a telephone number is phrased by its groups") {
  CHECK(breaks_by("tree <prosodic_word>\n -> break\n",
                  "2\t0 0 0 0\n3\t0 0 0 0 0 0 0 0 0 0 0\n1\t0\n",
                  "电话：13812345678") == "电话#3：幺三八#2幺二三四#2五六七八#4");
}

TEST_CASE("long words and numbers break at their seams") {
  const std::string always = "tree <prosodic_word>\n -> break\n";
  CHECK(breaks_by(always, kNoRhythm, "中华人民共和国") == "中华#1人民#1共和国#4");
  CHECK(breaks_by(always, kNoRhythm, "一心一意") == "一心#1一意#4");
  CHECK(breaks_by(always, kNoRhythm, "展览馆") == "展览馆#4");
  CHECK(breaks_by(always, kNoRhythm, "七千三百二十五") == "七千#1三百#1二十五#4");
  CHECK(breaks_by(always, kNoRhythm, "7325") == "七千#1三百#1二十五#4");
}

TEST_CASE("the trees' costs and the rhythm's add up") {
  const std::string trees =
      "tree <prosodic_word>\n if _ . 的\n -> join\n else -> break | join @1\n"
      "tree <phrase>\n if 的 .{5} _\n -> break @1 | join\n else -> break @3 | join\n";
  const std::string text = "老师的朋友喜欢音乐";
  CHECK(breaks_by(trees, kNoRhythm, text) == "老师的#1朋友#1喜欢#1音乐#4");
  // Nine syllables cost 2 here, which is more than the break after 的.
  const std::string impatient = "2\t0 0 0 0 0 0 0 0 2\n";
  CHECK(breaks_by(trees, impatient + kNoRhythm, text) == "老师的#2朋友#1喜欢#1音乐#4");
  const std::string curt = "2\t0 0 0 0 0\n";
  CHECK(breaks_by(trees, curt + kNoRhythm, text) == "老师的#1朋友#2喜欢#1音乐#4");
  // A clause that cannot avoid an infinite cost has no effect on the next.
  const std::string never_one = "2\tinf 0 0 0 0 0 0 0 0\n";
  CHECK(breaks_by(trees, never_one + kNoRhythm, "好，" + text) ==
        "好#3，老师的#1朋友#1喜欢#1音乐#4");
}

TEST_CASE("trees and rhythm that make no sense are refused") {
  const auto error = [](const char* trees, const char* rhythm) {
    return error_of([&] { breaks_by(trees, rhythm, "你好"); });
  };
  CHECK_CONTAINS(error("tree <phrase>\n -> pause\n", kNoRhythm), "my.trees: a leaf may give");
  CHECK_CONTAINS(error("tree <foot>\n -> join\n", kNoRhythm), "<foot> is not a level");
  CHECK_CONTAINS(error("", "1\t0\n3\t0\n"), "my.tsv: has no costs for level 2");
  CHECK_CONTAINS(error("", "1\t0 x\n"), "my.tsv:1");
}

TEST_CASE("text without punctuation still leaves room to breathe") {
  for (const std::string_view unit : {"的", "啊", "经济发展", "九", "斯基"}) {
    std::string text;
    for (int copy = 0; copy < 300; ++copy) text += unit;
    const Utterance utterance = utterance_of(text, Layer::kProsody);
    CHECK(longest_unit(utterance, Break::kProsodicWord) <= 5);
    CHECK(longest_unit(utterance, Break::kPhrase) <= 14);
    CHECK(longest_unit(utterance, Break::kIntonationPhrase) <= 28);
  }
}

TEST_CASE("a sentence's breaks do not depend on its neighbours") {
  const std::string first = "邻居的孩子弄坏了我们的玩具。";
  const std::string second = "他也不知道应该怎么向大家解释。";
  CHECK(breaks_of(first + second + first) ==
        breaks_of(first) + breaks_of(second) + breaks_of(first));
}

TEST_CASE("the cheapest cuts are the best path through a syllable counter") {
  std::mt19937 random(7);
  const auto cost = [&] { return static_cast<float>(random() % 2001) / 250 - 4; };
  for (int trial = 0; trial < 300; ++trial) {
    std::vector<float> length_costs(3 + random() % 6);
    std::ranges::generate(length_costs, cost);
    std::vector<Cut> cuts(2 + random() % 10);
    for (std::size_t index = 1; index < cuts.size(); ++index) {
      cuts[index] = {cuts[index - 1].position + 1 + static_cast<std::uint32_t>(random() % 3), 0,
                     cost()};
    }
    find_cheapest_cuts(cuts, length_costs);
    double followed = 0;
    for (std::size_t cut = cuts.size() - 1; cut != 0; cut = cuts[cut].previous) {
      followed += cuts[cut].cost +
                  length_costs.at(cuts[cut].position - cuts[cuts[cut].previous].position - 1);
    }
    const auto best = fst::best_path(fst::compose(lattice_of(cuts), counter_of(length_costs)));
    REQUIRE(best);
    CHECK(followed == doctest::Approx(best->cost).epsilon(1e-4));
  }
}

TEST_CASE("the shipped trees give the same costs as tables, as a transducer and interpreted") {
  const trees::Forest forest(ModelFiles().file("prosody/breaks.trees"));
  Agreement agreement(forest);
  const auto framed = [&](std::string_view sentence, std::string_view symbol) {
    const Utterance utterance = utterance_of(sentence, Layer::kPinyin);
    std::vector<ProsodicPiece> pieces;
    Divider(full_model()).divide(utterance, 0, pieces);
    std::vector<rules::ClassId> text;
    Framer(full_model()).encode(utterance, pieces, text);
    for (std::size_t piece = 0; piece + 1 < pieces.size(); ++piece) {
      text[juncture_after(piece)] = forest.class_of(symbol);
    }
    return text;
  };
  const std::vector<std::string> sentences = example_sentences(10);
  REQUIRE(sentences.size() > 100);
  for (const BreakLevel& level : kBreakLevels) {
    for (const std::string& sentence : sentences) {
      CHECK(agreement.check_tables(framed(sentence, level.symbol)) == "");
    }
    const std::vector<rules::ClassId> text = framed("他们买了苹果", level.symbol);
    CHECK(agreement.check_paths(text, trees::realize(forest, string_of(text))) == "");
  }
}

}  // namespace langdu::test
