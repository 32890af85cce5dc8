#include <map>

#include "core/fst/join.h"
#include "core/text/fields.h"
#include "core/trees/compile.h"
#include "core/trees/lazy_forest.h"
#include "models/allophones/allophones.h"
#include "models/allophones/phonemes.h"
#include "models/allophones/training.h"
#include "models/stage/compilation.h"
#include "tests/core/trees/agreement.h"
#include "tests/support/check.h"
#include "tests/support/corpora.h"

namespace langdu {
namespace {

Image compile_with(const ModelFiles& files) {
  const Image nothing = ImageWriter().image();
  ImageWriter writer;
  compile_allophones({{}, files, nothing, writer});
  return writer.image();
}

const Allophones& shipped() {
  static const Image kImage = compile_with(ModelFiles());
  static const Allophones kAllophones(kImage, {});
  return kAllophones;
}

/// From spoken pinyin with breaks, such as "huar1 #1 kai1 le5". Each syllable is a word.
Utterance utterance_of(std::string_view spoken) {
  Utterance utterance;
  for (const std::string_view token : split_at_spaces(spoken)) {
    if (token.starts_with('#')) {
      utterance.words.back().break_after = static_cast<Break>(token[1] - '0');
      continue;
    }
    std::string text(token);
    Syllable syllable;
    syllable.rhotic = !Pinyin::parse(text);
    if (syllable.rhotic) text.erase(text.size() - 2, 1);
    syllable.spoken = Pinyin::parse(text).value();
    const std::size_t first = utterance.syllables.size();
    utterance.syllables.push_back(syllable);
    if (syllable.rhotic) utterance.syllables.emplace_back();
    utterance.words.emplace_back().syllables = Range::of(first, utterance.syllables.size());
  }
  return utterance;
}

std::string spaced(const std::vector<std::string>& syllables) {
  std::string text;
  for (const std::string& syllable : syllables) {
    if (!syllable.empty()) text.append(text.empty() ? "" : " ").append(syllable);
  }
  return text;
}

std::string ipa(std::string_view spoken) {
  Utterance utterance = utterance_of(spoken);
  Allophones::Scratch scratch;
  shipped().realize(utterance, scratch);
  std::vector<std::string> syllables;
  for (const Syllable& syllable : utterance.syllables) {
    syllables.emplace_back(utterance.string(syllable.ipa));
  }
  return spaced(syllables);
}

TEST_CASE("a vowel takes its quality from its medial and its coda") {
  CHECK(ipa("ma1 man1 mang1 mao1 mian1 yuan1") == "mä˥ man˥ mɑŋ˥ mɑʊ˥ mjɛn˥ ɥæn˥");
  CHECK(ipa("ge1 gei1 gou1 gen1 guo1 jie1 bo1") == "kɤ˥ keɪ˥ koʊ˥ kən˥ kwo˥ tɕjɛ˥ pwo˥");
  CHECK(ipa("zhong1 yong1 yu1 wu1") == "ʈʂʊŋ˥ jʊŋ˥ y˥ u˥");
}

TEST_CASE("an apical vowel follows its initial") { CHECK(ipa("si1 shi1 xi1") == "sɹ̩˥ ʂɻ̩˥ ɕi˥"); }

TEST_CASE("erhua merges rhymes and nasalizes those in -ng") {
  CHECK(ipa("bar1 bair1 banr1 bangr1") == "pɐɻ˥ pɐɻ˥ pɐɻ˥ pɑ̃ɻ˥");
  CHECK(ipa("shir1 jir1 jinr1 yur1 ger1 genr1") == "ʂəɻ˥ tɕjəɻ˥ tɕjəɻ˥ ɥəɻ˥ kɤɻ˥ kəɻ˥");
  CHECK(ipa("daor1 er4") == "tɑʊɻ˥ ʔɐɻ˥˩");
}

TEST_CASE("a neutral syllable is reduced, at a pitch set by the tone before") {
  CHECK(ipa("ta1 de5") == "tʰä˥ də˩");
  CHECK(ipa("shei2 de5") == "ʂeɪ˧˥ də˧");
  CHECK(ipa("wo3 de5") == "wo˨˩ də˦");
  CHECK(ipa("ba4 ba5") == "pä˥˩ bɐ˩");
  CHECK(ipa("hao3 a5") == "xɑʊ˨˩ ɐ˦");
}

TEST_CASE("the third tone is whole only before a pause, and a fall is cut short by another") {
  CHECK(ipa("lao3 shi1 #1 hao3") == "lɑʊ˨˩ ʂɻ̩˥ xɑʊ˨˩˦");
  CHECK(ipa("hao3 #3 lai2") == "xɑʊ˨˩˦ laɪ˧˥");
  CHECK(ipa("zai4 jian4") == "tsaɪ˥˧ tɕjɛn˥˩");
  CHECK(ipa("zai4 #1 jian4") == "tsaɪ˥˩ tɕjɛn˥˩");
}

TEST_CASE("syllables sound alike only if their initials and rhymes are the same") {
  std::map<std::string, Pinyin> owners;
  for (std::size_t base = 1; base < Pinyin::base_count(); ++base) {
    const Pinyin syllable(base, 1);
    const Pinyin owner = owners.emplace(ipa(syllable.text()), syllable).first->second;
    CHECK_MESSAGE((owner.initial() == syllable.initial() && owner.rhyme() == syllable.rhyme()),
                  syllable.text());
  }
}

TEST_CASE("variants come in order of cost, the first being what is spoken") {
  const auto variants = shipped().variants(utterance_of("mian4 bao1 #3 huar1"), 10);
  REQUIRE(variants.size() == 2);
  CHECK(spaced(variants[0].ipa) == ipa("mian4 bao1 #3 huar1"));
  CHECK(variants[1].ipa == std::vector<std::string>{"mjɛm˥˩", "pɑʊ˥", "xʷwɐɻ˥", ""});
  CHECK(variants[0].cost == doctest::Approx(0.51));
  CHECK(variants[1].cost == doctest::Approx(0.92));
  CHECK(shipped().variants({}, 3).size() == 1);
}

TEST_CASE("a forest that lacks a phoneme is refused") {
  ModelFiles files;
  files.replace("allophones/learned.trees", {"mine.trees", "langdu trees 1\n"});
  CHECK_CONTAINS(test::error_of([&] { compile_with(files); }), "needs one tree, and has 0");
}

/// Holds each compiled form to the interpreter on these utterances, and counts their phonemes.
std::size_t verify(const std::vector<std::string>& utterances) {
  static const ModelFiles kFiles;
  static const trees::Forest kForest = allophone_forest(kFiles);
  static const rules::Transducer kWhole = trees::TreeCompiler(kForest).compile();
  const Phonemes phonemes(kFiles);
  test::Agreement agreement(kForest);
  trees::LazyForest lazy(kForest);
  std::size_t count = 0;
  for (const std::string& spoken : utterances) {
    const Utterance utterance = utterance_of(spoken);
    std::vector<rules::ClassId> text;
    for (const Word& word : utterance.words) {
      const Syllable& syllable = utterance.syllables_of(word).front();
      for (const std::string& phoneme : phonemes.of(syllable.spoken, syllable.rhotic)) {
        text.push_back(kForest.class_of(phoneme));
        ++count;
      }
      if (word.break_after != Break::kNone) text.push_back(kForest.class_of(Phonemes::kWordBreak));
    }
    const rules::Transducer string = test::string_of(text);
    fst::View<fst::Tropical> view(string);
    fst::Join<fst::Tropical> on_demand(view, lazy);
    INFO(spoken);
    CHECK(agreement.check_tables(text) == "");
    CHECK(agreement.check_paths(text, fst::compose(string, kWhole)) == "");
    CHECK(agreement.check_paths(text, fst::materialize(on_demand)) == "");
  }
  return count;
}

TEST_CASE("the compiled forest and the interpreter agree on every syllable") {
  std::vector<std::string> utterances;
  for (std::size_t base = 1; base < Pinyin::base_count(); ++base) {
    std::string& spoken =
        utterances.emplace_back(std::string(Pinyin(base, 1).spelling()) + "r2 #1");
    for (int tone = 1; tone <= kNeutralTone; ++tone) spoken += " " + Pinyin(base, tone).text();
  }
  CHECK(verify(utterances) > 8000);
}

TEST_CASE("the compiled forest and the interpreter agree on real speech") {
  const std::optional<std::string> path = test::corpus("open/aishell3/test.tsv");
  if (!path) return;
  const TextFile file = read_text_file(*path);
  std::vector<std::string> utterances;
  for (const Row& row : rows_of(file, 3)) {
    if (utterances.size() < 1500) utterances.emplace_back(row.fields[2]);
  }
  // Tones are among them, so this is well over the paper's 10,500 phones.
  CHECK(verify(utterances) > 15'000);
}

TEST_CASE("training reads initials and neutral pitch from entries that match a reading") {
  lexicon::Contents lexicon;
  for (const auto& [word, reading] :
       {std::pair(U"椅子", "yi3 zi5"), std::pair(U"面皮", "mian4 pi2")}) {
    lexicon.entries.emplace_back().text = word;
    lexicon.entries.back().readings.emplace_back().syllables = parse_reading(reading);
  }
  const TextFile dictionary{"d.tsv",
                            "椅子\ti˨˩˦ ts z̩˥\n面皮\tm j e˥˩ n pʲ i˧˥\n面皮\tx a˥\n猫\tm aw˥\n"};
  const LearnedAllophones learned = learn_allophones(dictionary, lexicon, ModelFiles());
  CHECK(learned.used_entries == 2);
  CHECK_CONTAINS(learned.trees,
                 "tree 0\n  -> <eps>\n\ntree 5\n  -> ˦\n\ntree m\n  -> m\n\ntree p\n  -> pʲʰ\n");
}

}  // namespace

}  // namespace langdu
