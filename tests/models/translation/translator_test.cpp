#include <set>

#include "core/fst/att.h"
#include "core/fst/join.h"
#include "models/translation/export.h"
#include "models/translation/router.h"
#include "models/translation/training.h"
#include "models/translation/unknown_words.h"
#include "tests/models/translation/bitexts.h"
#include "tests/support/check.h"
#include "tests/support/temporary_folder.h"

namespace langdu::translation {
namespace {

using test::words_of;

Translator trained(const Bitext& bitext, const TrainingOptions& options = {}) {
  return Translator(std::make_shared<Model>(train(bitext, options).model.image()));
}

const Translator& toy() {
  static const Translator translator = trained(test::bitext_of(test::toy_pairs(false)));
  return translator;
}

std::string translated(std::string_view text, const TranslationOptions& options = {}) {
  return join_words(toy().translate(words_of(text), options).at(0).target);
}

Translation from_lattice(const std::string& text, const TranslationOptions& options = {},
                         const Translator& translator = toy()) {
  fst::SymbolTable names;
  const auto lattice = fst::read_att<fst::Tropical>({"lattice", text}, &names);
  return translator.translate(lattice, names, options).at(0);
}

}  // namespace

TEST_CASE("unseen sentences are translated and reordered") {
  for (const auto& [source, target] : test::toy_pairs(true)) CHECK(translated(source) == target);
}

TEST_CASE("without reordering, words keep the source's order except within a phrase") {
  const Words source = words_of("we feed the old hen");
  const Translation found = toy().translate(source, {.reorder = false})[0];
  CHECK(join_words(found.target) == "WE OLD O FEED HEN");
  CHECK(found.chosen == found.target);
  TrainingOptions flat;
  flat.with_phrases = false;
  flat.depth = 0;
  const Translator translator = trained(test::bitext_of(test::toy_pairs(false)), flat);
  CHECK(join_words(translator.translate(source)[0].target) == "WE FEED O OLD HEN");
}

TEST_CASE("a handful of pairs is enough to learn them") {
  const test::TextPairs pairs = {{"good morning", "guten Morgen"},
                                 {"good day", "guten Tag"},
                                 {"thank you very much", "vielen Dank"}};
  const Translator translator = trained(test::bitext_of(pairs));
  for (const auto& [source, target] : pairs) {
    CHECK(join_words(translator.translate(words_of(source))[0].target) == target);
  }
}

TEST_CASE("unknown words are copied or dropped, and unknown punctuation stays in place") {
  CHECK(translated("we feed the old Yak") == "WE Yak OLD O FEED");
  CHECK(translated("yak", {.copy_unknown = false}).empty());
  CHECK(translated("We feed the old hen; I see the red cat.") ==
        "WE HEN OLD O FEED ; I CAT RED O SEE .");
  CHECK(translated("").empty());
}

TEST_CASE("stray punctuation in the pairs is not learned as a word") {
  test::TextPairs pairs(600, {"a", "X"});
  pairs.resize(1200, {"b", "Y"});
  pairs.emplace_back("a ?", "X LATER");
  CHECK(trained(test::bitext_of(pairs)).translate(words_of("b ?"))[0].target == words_of("Y ?"));
}

TEST_CASE("the n best are different and in order") {
  const Translator translator = trained(test::bitext_of({{"a", "X"},
                                                         {"a", "X"},
                                                         {"a", "X"},
                                                         {"a", "Y"},
                                                         {"a", "Y"},
                                                         {"b", "Z"},
                                                         {"b", "Z"},
                                                         {"c", "W"},
                                                         {"c", "W"},
                                                         {"d", "V"}}));
  const std::vector<Translation> found = translator.translate(words_of("a"), {.count = 5});
  REQUIRE(found.size() == 2);
  CHECK(found[0].target == Words{"X"});
  CHECK(found[1].target == Words{"Y"});
  CHECK(found[0].cost < found[1].cost);
}

TEST_CASE("the translator and the lattice choose the source together") {
  const std::string lattice =
      "0 1 i i\n1 2 see see\n2 3 the the\n3 4 red red\n4 5 see see 1\n4 5 cat cat 2\n"
      "5 6 <eps> <eps> 0.5\n6\n";
  const Translation found = from_lattice(lattice);
  CHECK(join_words(found.target) == "I CAT RED O SEE");
  CHECK(found.cost == doctest::Approx(toy().translate(found.source)[0].cost + 2.5));
  CHECK(join_words(from_lattice(lattice, {.lattice_scale = 100}).source) == "i see the red see");
}

TEST_CASE("a lattice with a cycle or without a path is refused") {
  CHECK_CONTAINS(test::error_of([] { from_lattice("0 0 i i\n0\n"); }), "has a cycle");
  CHECK_CONTAINS(test::error_of([] { from_lattice("0 1 i i\n"); }), "no path");
}

TEST_CASE("Chinese that was cut otherwise than in training still finds its words") {
  Bitext bitext = test::bitext_of({{"闹钟", "alarm"},
                                   {"天气", "weather"},
                                   {"明天", "tomorrow"},
                                   {"闹钟", "alarm"},
                                   {"天气", "weather"},
                                   {"明天", "tomorrow"}});
  bitext.source.spacing = Spacing::kWithinLatin;
  const Translator translator = trained(bitext);
  CHECK(translator.translate(words_of("明天天气"))[0].source == words_of("明天 天气"));
  CHECK(translator.translate(words_of("明 天 天 气"))[0].source == words_of("明天 天气"));
  CHECK(from_lattice("0 1 闹 闹\n1 2 中 中\n1 2 钟 钟 0.5\n2\n", {}, translator).target ==
        Words{"alarm"});
}

TEST_CASE("an unknown word is cut into the fewest known ones") {
  const std::set<std::string_view> known = {"天", "气", "天气", "预报", "light", "'t", "isn", "."};
  const auto cut = [&](std::string_view word) {
    return join_words(cut_into_known(word, [&](auto text) { return known.contains(text); }));
  };
  CHECK(cut("天气预报") == "天气 预报");
  CHECK(cut("广州天气") == "广州 天气");
  CHECK(cut("Light.") == "light .");
  CHECK(cut("isn't") == "isn 't");
  CHECK(cut("Lightning") == "Lightning");
  CHECK(cut("3.5.") == "3.5 .");
}

TEST_CASE("spacing is detected and restored") {
  const auto spacing = [](std::string_view text) { return detect_spacing({&text, 1}); };
  CHECK(spacing("send it to 北京 by the morning") == Spacing::kEverywhere);
  CHECK(spacing("明天 天气 怎么样") == Spacing::kEverywhere);
  CHECK(spacing("彼 は 毎日 英語 の 勉強 を する 。") == Spacing::kEverywhere);
  CHECK(spacing("给 tom 发送电子邮件") == Spacing::kAroundLatin);
  CHECK(spacing("给tom发送电子邮件") == Spacing::kWithinLatin);
  CHECK(join_words(words_of("好 吗 ?"), Spacing::kAroundLatin) == "好吗?");
  const Words words = words_of("给 josé smith 发 邮件 。");
  CHECK(join_words(words, Spacing::kAroundLatin) == "给 josé smith 发邮件。");
  CHECK(join_words(words, Spacing::kWithinLatin) == "给josé smith发邮件。");
}

TEST_CASE("the exported machines compose to the translator's own steps") {
  const Exporter exporter(toy().model());
  const auto apply = [&](const fst::Fst<fst::Tropical>& machine, const std::string& text) {
    Labels labels;
    for (const auto& word : words_of(text)) labels.push_back(exporter.symbols().find(word).value());
    return exporter.symbols().text(fst::best_path(fst::transduce(labels, machine)).value().output);
  };
  const Translation found = toy().translate(words_of("we feed the old hen"))[0];
  CHECK(apply(exporter.choice(), "we feed the old hen") == join_words(found.chosen));
  std::string tree =
      apply(fst::compose(exporter.reordering(), exporter.brackets()), join_words(found.chosen));
  std::erase_if(tree, [](char byte) { return byte == '<' || byte == '>'; });
  CHECK(tree == found.tree);
  CHECK(apply(exporter.target(), "WE HEN") == "WE HEN");
}

TEST_CASE("a model file gives the same translations, and another file is refused") {
  const test::TemporaryFolder folder;
  const Bitext bitext = test::bitext_of(test::toy_pairs(false));
  const std::string bytes = train(bitext).model.bytes();
  CHECK(bytes == train(bitext).model.bytes());
  const Translator opened(folder.write("toy", bytes));
  CHECK(join_words(opened.translate(words_of("i see the red cat"))[0].target) == "I CAT RED O SEE");

  const auto error = [&](std::string_view content) {
    return test::error_of([&] { Translator(folder.write("other", content)); });
  };
  ImageWriter writer;
  CHECK_CONTAINS(error(writer.bytes()), "is not a translation model");
  writer.add_value("translation/version", std::uint32_t{2});
  CHECK_CONTAINS(error(writer.bytes()), "format 2");
  CHECK_CONTAINS(error(bytes.substr(0, bytes.size() / 2)), "cut off");
  CHECK_CONTAINS(error("text"), "langdu train translation");
}

TEST_CASE("a call goes where its salient phrases point") {
  std::vector<Call> calls;
  for (int i = 0; i < 3; ++i) {
    calls.push_back({words_of("please turn on the light"), "on"});
    calls.push_back({words_of("please turn off the light"), "off"});
    calls.push_back({words_of("please call on monday"), "call"});
  }
  const Router router(calls);
  CHECK(router.route(words_of("turn on a lamp")).type == "on");
  CHECK(router.route(words_of("on monday")).type == "call");
  CHECK(router.route(words_of("turn off")).confidence > router.route(words_of("turn")).confidence);
  CHECK(router.route(words_of("hello there")).type.empty());
}

}  // namespace langdu::translation
