// The fast path against its specification in the general algebra.

#include <algorithm>
#include <array>
#include <utility>

#include "core/fst/best_path.h"
#include "core/text/text_file.h"
#include "core/text/utf8.h"
#include "models/segmenter/lattice.h"
#include "models/segmenter/machines.h"
#include "tests/models/segmenter/fixture.h"
#include "tests/support/check.h"
#include "tests/support/corpora.h"

namespace langdu::test {
namespace {

// Each word's number of hanzi and claims, then its exit.
fst::Labels outline_of(const Utterance& utterance) {
  fst::Labels outline;
  for (const Word& word : utterance.words) {
    fst::Label size = 0;
    for (std::uint32_t index = word.characters.begin; index < word.characters.end; ++index) {
      const std::uint32_t claim = utterance.characters[index].claim;
      size += claim == kUnclaimed || utterance.claims[claim].characters.begin == index ? 1 : 0;
    }
    outline.insert(outline.end(), {size, Machines::exit_label(word.word_class, word.tag)});
  }
  return outline;
}

fst::Labels outline_of(const fst::Path& path) {
  fst::Labels outline;
  fst::Label size = 0;
  for (const fst::Label label : path.output) {
    if (label >= Machines::kFirstExit) outline.insert(outline.end(), {size, label});
    size = label >= Machines::kFirstExit ? 0 : size + 1;
  }
  return outline;
}

void check_agreement(const std::string& text, const Submodels& submodels) {
  static const Machines machines(full_model());
  CAPTURE(text);
  const Utterance fast = segmented(full_model(), text, submodels);
  if (fast.words.empty()) return;
  const std::vector<fst::Path> general = fst::n_best(machines.analyses(fast, submodels), 20);
  REQUIRE_FALSE(general.empty());
  CHECK(general.front().cost == fast.cost);
  // Paths may tie.
  CHECK(std::ranges::any_of(general, [&](const fst::Path& path) {
    return path.cost == general.front().cost && outline_of(path) == outline_of(fast);
  }));
  Settings settings;
  settings.submodels = submodels;
  CHECK(Lattice(Segmenter(full_model(), settings), fast).best(1).at(0).cost == fast.cost);
}

class RandomText {
 public:
  std::size_t below(std::size_t bound) {
    seed_ = seed_ * 1664525 + 1013904223;
    return (seed_ >> 8U) % bound;
  }

  std::string piece() {
    const std::array pieces = {
        "看", "看看", "一",   "不", "了", "不了", "高兴", "高高兴兴", "研究", "朋友", "们",
        "者", "第",   "老",   "小", "王", "曾",   "欧阳", "建国",     "明",   "老师", "姓",
        "阿", "尔",   "尼亚", "斯", "·",  "·",    "三",   "十",       "万",   "点",   "年",
        "州", "儿",   "非",   "的", "說", "，",   " ",    "12",       "ab",   "😀"};
    return pieces.at(below(pieces.size()));
  }

  Submodels submodels() { return {below(4) != 0, below(4) != 0, below(4) != 0, below(4) != 0}; }

 private:
  std::uint32_t seed_ = 7;
};

TEST_CASE("the search agrees with the algebra on random text, with any models switched off") {
  RandomText random;
  for (int round = 0; round < 150; ++round) {
    std::string text;
    for (std::size_t count = 1 + random.below(7); count > 0; --count) text += random.piece();
    check_agreement(text, random.submodels());
  }
}

TEST_CASE("the search finds the lattice's best path across its blocks, whatever ends them") {
  RandomText random;
  for (int round = 0; round < 40; ++round) {
    // Long runs make spaces, claims and words that span blocks, and paths that never meet.
    std::string text;
    while (text.size() < 4000) {
      const std::string piece = random.piece();
      for (std::size_t count = random.below(60) == 0 ? 300 : 1; count > 0; --count) text += piece;
    }
    CAPTURE(text);
    Settings settings;
    settings.submodels = random.submodels();
    const Utterance fast = segmented(full_model(), text, settings.submodels);
    const Segmenter segmenter(full_model(), settings);
    CHECK(Lattice(segmenter, fast).best(1).at(0).cost == fast.cost);

    const Context* const context = segmenter.context();
    std::int64_t cost = 0;
    WordClass previous = Context::kEdge;
    std::uint32_t position = 0;
    for (const Word& word : fast.words) {
      REQUIRE(word.characters.begin == skip_spaces(fast, position));
      cost += word.cost + (context != nullptr ? context->step(previous, word.word_class) : 0);
      previous = word.word_class;
      position = word.characters.end;
    }
    CHECK(skip_spaces(fast, position) == fast.characters.size());
    CHECK(cost + (context != nullptr ? context->step(previous, Context::kEdge) : 0) == fast.cost);
  }
}

TEST_CASE("a run of one hanzi in which paths never meet is cut, and loses nothing") {
  std::string text;
  for (std::size_t count = 0; count < 2 * Viterbi::kLongestStretch + 1; ++count) text += "王";
  const Utterance utterance = segmented(full_model(), text, {});
  std::uint32_t position = 0;
  const auto follows = [&](const Word& word) {
    return std::exchange(position, word.characters.end) == word.characters.begin;
  };
  CHECK(std::ranges::all_of(utterance.words, follows));
  CHECK(position == utterance.characters.size());
  CHECK(std::ranges::any_of(utterance.words, [](const Word& word) {
    return word.characters.end == Viterbi::kLongestStretch;
  }));
}

TEST_CASE("the search agrees with the algebra on sentences that use every model") {
  for (const char* text : {"日文章鱼怎么说", "孩子们高高兴兴地看一看", "记者欧阳建国和老王忘不了",
                           "阿尔卡·尼亚斯基到了卡尔梅州", "第三十七届有3万人，喜不喜欢"}) {
    check_agreement(text, {});
  }
}

TEST_CASE("the search agrees with the algebra on real text") {
  const auto path = corpus("open/raw/wikipedia-simplified.txt");
  if (!path) return;
  const TextFile file = read_text_file(*path);
  const std::vector<Line> lines = lines_of(file);
  for (std::size_t index = 0; index < lines.size(); index += 100) {
    check_agreement(to_utf8(to_utf32(lines[index].text).substr(0, 30)), {});
  }
}

}  // namespace
}  // namespace langdu::test
