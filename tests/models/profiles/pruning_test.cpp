#include <cmath>

#include "core/ngram/estimate.h"
#include "core/ngram/model.h"
#include "core/text/utf8.h"
#include "models/engine/compiler.h"
#include "models/profiles/gram_pruning.h"
#include "models/profiles/lexicon_pruning.h"
#include "tests/support/check.h"

namespace langdu::test {
namespace {

using lexicon::Standing;

constexpr fst::Label kLabels = 6;

// Three times in four, a label is the one after its predecessor.
std::vector<fst::Labels> counting_sentences() {
  std::uint32_t seed = 1;
  std::vector<fst::Labels> sentences(300);
  for (fst::Labels& sentence : sentences) {
    for (fst::Label label = 1; sentence.size() < 8; sentence.push_back(label)) {
      seed = seed * 1664525 + 1013904223;
      label = 1 + (seed >> 30U == 0 ? seed >> 12U : label) % kLabels;
    }
  }
  return sentences;
}

TEST_CASE("pruned n-grams still sum to one, and keep what predicts best") {
  const std::vector<fst::Labels> sentences = counting_sentences();
  const ngram::Table whole = ngram::estimate(sentences, {.order = 4, .unseen_labels = 1});
  for (const std::size_t count : {0, 20, 100}) {
    const ngram::Table pruned = prune_grams(whole, count);
    CHECK(pruned.size() == std::max<std::size_t>(count, kLabels + 2));
    const ngram::Model model(pruned);
    for (const fst::StateId state : fst::StateRange(model.state_count())) {
      double sum = 0;
      for (fst::Label label = 0; label <= kLabels + 1; ++label)
        sum += std::exp(-model.step(state, label).cost);
      CHECK(sum == doctest::Approx(1).epsilon(1e-3));
    }
  }
  const fst::Labels counting = {2, 3, 4, 5, 6, 1, 2, 3};
  CHECK(ngram::Model(prune_grams(whole, 20)).cost(counting) <
        ngram::Model(prune_grams(whole, 0)).cost(counting) - 5);
  CHECK(prune_grams(whole, whole.size()).size() == whole.size());
}

lexicon::Contents five_words() {
  lexicon::Contents contents;
  const std::pair<char32_t, const char*> hanzi[] = {
      {U'人', "ren2"}, {U'山', "shan1"}, {U'水', "shui3"}, {U'行', "xing2"},
      {U'银', "yin2"}, {U'銀', "yin2"},  {U'鼯', "wu2"}};
  for (const auto& [code, reading] : hanzi) {
    contents.hanzi.push_back({code, code == U'銀' ? U'银' : code, 1, {{parse_reading(reading)}}});
  }
  const auto add = [&](const std::u32string& text, const char* reading, std::uint64_t count,
                       Standing standing = Standing::kHeadword) {
    contents.entries.push_back(
        {text, text, lexicon::Script::kBoth, standing, Tag::n, count, {{parse_reading(reading)}}});
  };
  add(U"人人", "ren2 ren2", 1, Standing::kEdited);
  add(U"山水", "shan1 shui3", 9'000'000);
  add(U"行人", "xing2 ren2", 4'000'000);
  add(U"銀行", "yin2 hang2", 1'000'000);
  add(U"银行", "yin2 hang2", 1'000'000);
  contents.english = {{"of", ""}, {"play", ""}, {"played", ""}, {"zebra", ""}};
  return contents;
}

lexicon::Contents pruned_to(const Profile& profile) {
  lexicon::Contents contents = five_words();
  const LexiconSource lexicon = [&]() -> const lexicon::Contents& { return contents; };
  const ModelFiles files;
  const Image image = compile_model_through("hanzi", lexicon, files).image();
  const HanziTable hanzi(image);
  ImageWriter unused;
  prune_lexicon(profile, choose_vocabulary({lexicon, files, image, unused}, hanzi), hanzi,
                contents);
  return contents;
}

std::string entries_of(const lexicon::Contents& contents) {
  std::string text;
  for (const lexicon::Entry& entry : contents.entries) {
    text += to_utf8(entry.text) + (entry.standing == Standing::kPhrase ? "? " : " ");
  }
  return text;
}

TEST_CASE("a profile keeps the likeliest words in both scripts, and the owner's") {
  Profile profile;
  CHECK(entries_of(pruned_to(profile)) == entries_of(five_words()));
  profile.words = 2;
  CHECK(entries_of(pruned_to(profile)) == "人人 山水 行人 銀行? 银行? ");
  profile.phrases = 0;
  CHECK(entries_of(pruned_to(profile)) == "人人 山水 行人 ");
  profile.irregular_reading_factor = 5;
  profile.hanzi = 0;
  profile.english_words = 2;
  const lexicon::Contents contents = pruned_to(profile);
  CHECK(entries_of(contents) == "人人 山水 銀行 银行 ");
  CHECK(contents.hanzi.size() == 6);
  REQUIRE(contents.english.size() == 2);
  CHECK(contents.english[0].text + " " + contents.english[1].text == "of play");
}

TEST_CASE("a mistake in a profile is named with its line") {
  const auto error_in = [](const std::string& text) {
    ModelFiles files;
    files.replace("profiles/small.tsv", {"mine.tsv", text});
    return error_of([&] { read_profile(files, "small"); });
  };
  CHECK(error_in("version\t1\nwords\t5\n") == "no error");
  CHECK_CONTAINS(error_in("version\t2\n"), "mine.tsv:1: expected a profile of version 1");
  CHECK_CONTAINS(error_in("version\t1\nworms\t5\n"), "mine.tsv:2: a profile has no choice worms");
  CHECK_CONTAINS(error_in("version\t1\nwords\t-5\n"), "mine.tsv:2:");
  CHECK_CONTAINS(error_in("version\t1\nweight\tname_cost\tmuch\n"), "mine.tsv:2:");
  CHECK_CONTAINS(error_in("version\t1\nweight\tno_cost\t1\n"), "no_cost");
}

}  // namespace
}  // namespace langdu::test
