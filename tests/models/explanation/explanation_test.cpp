#include "models/explanation/explanation.h"

#include <fmt/core.h>

#include <algorithm>
#include <memory>

#include "core/text/text_file.h"
#include "models/engine/model.h"
#include "models/engine/reader.h"
#include "tests/support/check.h"
#include "tests/support/shell.h"
#include "tests/support/temporary_folder.h"

namespace langdu::test {
namespace {

std::shared_ptr<const Engine> engine_with(const Settings& settings) {
  return std::make_shared<const Engine>(open_model(build_path("langdu.image")), settings);
}

Explanation explained(std::string_view text) {
  static const std::shared_ptr<const Engine> engine = engine_with({});
  static const Explainer explainer(*engine);
  Reader reader(engine);
  reader.read(text, Layer::kSpoken);
  return explainer.explain(reader.utterance());
}

std::string rules_in(std::string_view text) {
  std::string names;
  for (const Reasons& reasons : explained(text).syllables) {
    for (const ToneChange& change : reasons.changes) names += change.rule + " ";
    names += "|";
  }
  return names;
}

// The texts of the cases that other suites check: many kinds of text, and every sandhi rule.
std::vector<std::string> varied_texts() {
  std::vector<std::string> texts = {" **长**得 很高 ", "GPU还得用A股😀，单晓鹏说", "乾隆幹什麼"};
  for (const auto& [name, column] : {std::pair("prosody/sandhi-cases.tsv", 0),
                                     {"readings/cases.tsv", 1},
                                     {"normalize/cases.tsv", 0}}) {
    const TextFile file = read_text_file(source_path(fmt::format("tests/models/{}", name)));
    for (const Row& row : rows_of(file)) texts.emplace_back(row.fields.at(column));
  }
  return texts;
}

TEST_CASE("the sandhi rule that changed a tone is named") {
  CHECK(rules_in("老虎") == "third_in_morpheme ||");
  CHECK(rules_in("不要") == "bu ||");
  CHECK(rules_in("花儿") == "|erhua |");
  CHECK(rules_in("一天") == "yi_before_others ||");
  CHECK(rules_in("统一思想") == "|yi_keeps_after yi_restored |||");
}

TEST_CASE("the normalization rule that won is named with its line, and only for what it wrote") {
  const Explanation built_in = explained("约30%");
  CHECK(built_in.syllables.front().rule == nullptr);
  REQUIRE(built_in.syllables.back().rule != nullptr);
  CHECK(built_in.syllables.back().rule->name == "percent");
  CHECK(built_in.syllables.back().rule->place.starts_with("quantities.rules:"));

  const TemporaryFolder folder;
  Settings settings;
  folder.write("my.rules", "rule dear: \"7\":七 @2 | \"8\":八;\n\nrule cheap: \"7\":拐 @1;\n");
  settings.rule_files = {folder / "my.rules"};
  const std::shared_ptr<const Engine> engine = engine_with(settings);
  Reader reader(engine);
  reader.read("7和8", Layer::kSpoken);
  std::string origins;
  for (const Reasons& reasons : Explainer(*engine).explain(reader.utterance()).syllables) {
    if (reasons.rule != nullptr) {
      origins += fmt::format("{} {}", reasons.rule->name, reasons.rule->place);
    }
    origins += "|";
  }
  CHECK(origins == "cheap my.rules:3||dear my.rules:1|");
}

TEST_CASE("the entry or the form behind a reading is named") {
  const Explanation frogs = explained("青蛙们");
  CHECK(frogs.syllables[0].entry == "青蛙");
  CHECK(frogs.syllables[2].entry == "X们");
  const Explanation grown = explained("他长得高");
  CHECK(grown.syllables[1].weighed.at(0).reading.text() == "zhang3");
  CHECK(grown.syllables[1].weighed.at(1).reading.text() == "chang2");
}

TEST_CASE("retracing arrives where the engine did") {
  for (const std::string& text : varied_texts()) {
    CAPTURE(text);
    const Explanation explanation = explained(text);
    for (const WordChoice& choice : explanation.choices) {
      CHECK((choice.is_chosen ? choice.regret == 0 : choice.regret >= 0));
    }
    for (std::size_t index = 0; index < explanation.syllables.size(); ++index) {
      const Syllable& syllable = explanation.utterance.syllables[index];
      const Reasons& reasons = explanation.syllables[index];
      const std::string tone = reasons.changes.empty() ? std::to_string(syllable.pinyin.tone())
                                                       : reasons.changes.back().to;
      CHECK(tone == (syllable.spoken ? std::to_string(syllable.spoken.tone()) : "<erhua>"));
      if (syllable.decider != Decider::kPolyphone) continue;
      REQUIRE(reasons.weighed.size() > 1);
      CHECK(reasons.weighed[0].reading == syllable.pinyin);
      CHECK(std::min(reasons.weighed[1].cost / kCostPerMargin, 255) == syllable.margin);
    }
  }
}

TEST_CASE("a word's regret is what the ranking of segmentations says") {
  Reader reader(engine_with({}));
  reader.read("日文章鱼", Layer::kWords);
  const std::vector<Segmentation> ranking = reader.lattice().best(50);
  const std::vector<WordChoice> choices = explained("日文章鱼").choices;
  CHECK(choices.size() >= 7);
  for (const WordChoice& choice : choices) {
    const auto first = std::ranges::find_if(ranking, [&](const Segmentation& each) {
      return std::ranges::count(each.words, choice.word.characters, &Candidate::characters) != 0;
    });
    REQUIRE(first != ranking.end());
    CHECK(first->cost - ranking.front().cost == choice.regret);
  }
}

TEST_CASE("the lexicon line changes its syllable") {
  const TemporaryFolder folder;
  const Pinyin wanted = parse_reading("zhuai3").front();
  std::vector<std::string> texts = varied_texts();
  std::size_t changed = 0;
  for (std::size_t number = 0; number < texts.size(); number += number < 3 ? 1 : 9) {
    const Explanation explanation = explained(texts[number]);
    for (std::size_t index = 0; index < explanation.syllables.size(); ++index) {
      const std::optional<LexiconLine>& line = explanation.syllables[index].lexicon_line;
      if (!line) continue;
      Settings settings;
      settings.user_lexicons = {folder.write("mine.tsv", line->with(wanted) + "\n")};
      Reader reader(engine_with(settings));
      reader.read(texts[number], Layer::kPinyin);
      const ByteSpan word = explanation.utterance.span_of(
          explanation.utterance.words[explanation.syllables[index].word]);
      const auto is_changed = [&](const Syllable& syllable) {
        return syllable.pinyin == wanted && syllable.span.begin < word.end &&
               word.begin < syllable.span.end;
      };
      CHECK_MESSAGE(std::ranges::count_if(reader.utterance().syllables, is_changed) == 1,
                    texts[number], ": ", line->with(wanted));
      ++changed;
    }
  }
  CHECK(changed > 300);
}

TEST_CASE("a user's word without a reading is explained by its parts") {
  const TemporaryFolder folder;
  Settings settings;
  settings.user_lexicons = {folder.write("mine.txt", "还房贷")};
  Reader reader(engine_with(settings));
  reader.read("我每月还房贷", Layer::kSpoken);
  const Explanation explanation = Explainer(reader.engine()).explain(reader.utterance());
  CHECK(explanation.syllables.at(3).weighed.at(0).reading.text() == "huan2");
  CHECK(explanation.syllables.at(5).entry == "房贷");
  CHECK(explanation.syllables.at(5).word == explanation.syllables.at(3).word);
}

TEST_CASE("the line for a lone hanzi changes it only beside its neighbour") {
  CHECK(explained("路很长").syllables[2].lexicon_line->before.starts_with("很长\then3 "));
}

}  // namespace
}  // namespace langdu::test
