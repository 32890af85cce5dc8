#include <fmt/core.h>

#include <random>
#include <string>
#include <vector>

#include "core/fst/att.h"
#include "core/fst/best_path.h"
#include "core/fst/join.h"
#include "models/recognition/export.h"
#include "tests/models/recognition/small_world.h"
#include "tests/support/check.h"

namespace langdu::recognition {
namespace {

using test::error_of;
using test::small_decoder;

doctest::Approx near(double cost) { return doctest::Approx(cost).epsilon(1e-4); }

Hypotheses::Ranked winner(const Hypotheses& hypotheses) { return hypotheses.ranked(1).at(0); }

// A few syllables at each of several places, with random costs.
std::string random_lattice(std::mt19937& random) {
  const std::vector<std::string> syllables = {"ta1", "shi4", "si4", "hao3",  "hao2",   "ni2", "ni3",
                                              "yi4", "yi1",  "de5", "huar1", "sheng1", "er2"};
  const std::size_t length = 1 + random() % 6;
  std::string text;
  for (std::size_t from = 0; from < length; ++from) {
    for (int arc = 0; arc < 3; ++arc) {
      const std::size_t to = std::min(length, from + (arc == 2 ? 2 : 1));
      const std::string& syllable = arc == 0 ? syllables[random() % 4] : syllables[random() % 13];
      const double cost = static_cast<double>(random() % 4000) / 1000;
      text += fmt::format("{0} {1} {2} {2} {3}\n", from, to, syllable, cost);
    }
  }
  return text + std::to_string(length) + "\n";
}

TEST_CASE("a sentence costs what its n-grams and its sound changes add up to") {
  Decoder decoder = small_decoder();
  const std::vector<Hypotheses::Ranked> ranked = decoder.decode("ta1 shi4").ranked(4);
  REQUIRE(ranked.size() == 4);
  CHECK(ranked[0].text == "他是");
  CHECK(ranked[0].cost == near(1 + 2 + 1));
  CHECK(ranked[3].text == "她事");
  CHECK(ranked[3].cost == near(2 + 3 + 1));

  CHECK(winner(decoder.decode("hao3 shi4")).text == "好事");
  CHECK(winner(decoder.decode("hao3 shi4")).cost == near(2 + 0.5 + 1));
  CHECK(winner(decoder.decode("hao3 ta1")).cost == near(2 + (1 + 1) + 1));
  CHECK(winner(decoder.decode("hao3 si4")).cost == near(2 + 0.5 + 1 + 6));
}

TEST_CASE("sandhi is undone only in its context, and only for its hanzi") {
  Decoder decoder = small_decoder(test::kUnpruned, Accents::kRefused);
  CHECK(winner(decoder.decode("hao2 hao3")).cost == near(winner(decoder.decode("hao3 hao3")).cost));
  CHECK_CONTAINS(error_of([&] { decoder.decode("hao2 ta1"); }), "no sequence of words");
  CHECK_CONTAINS(error_of([&] { decoder.decode("hao2"); }), "no sequence of words");
  CHECK(decoder.decode("ni2 ta1").best() == "泥他");
  CHECK(decoder.decode("yi1 sheng1").best() == "医生");
  CHECK(decoder.decode("yi4 sheng1").ranked(9).size() == 1);
  CHECK(decoder.decode("yi4 sheng1").best() == "一生");
  CHECK(decoder.decode("huar1").best() == "花儿");
  CHECK(decoder.decode("hua1 er5").best() == "花儿");
}

TEST_CASE("pinyin is read as people write it") {
  Decoder decoder = small_decoder();
  for (const char* const written : {"ta1 shi4 yi1 sheng1", "ta1shi4yi1sheng1", "Tā shì yīshēng",
                                    "ta shi yi-sheng", "TASHIYISHENG", " ta1\tshi  yi1sheng "}) {
    CHECK(decoder.decode(written).best(" ") == "他 是 医生");
  }
  CHECK(decoder.decode("xian").best() == "先");
  CHECK(decoder.decode("xi'an").best() == "西安");
  CHECK(decoder.decode("nu:3 nv3 nǚ").best() == "女女女");
  CHECK(decoder.decode("“ta1”: hao3 - shi4 。").best(" ") == "“ 他 ”: 好 - 是 。");
  CHECK(decoder.decode("").best().empty());
  for (const std::string bad : {"hoa3", "ta6", "shii", "他", "3"}) {
    CHECK_CONTAINS(error_of([&] { decoder.decode("ta1 " + bad); }),
                   "'" + bad + "' is not a Mandarin syllable");
  }
}

TEST_CASE("phones are told from pinyin, in our spelling and in an aligner's") {
  Decoder decoder = small_decoder();
  CHECK(decoder.decode("t a1 sh iii4 i1 sh eng1").best() == "他是医生");
  CHECK(decoder.decode("sil t a1 sp sh iii4 y i1 sh eng1").best() == "他是医生");
  CHECK(decoder.decode("n i h ao").best().ends_with("好"));
  CHECK(decoder.decode("h uar1").best() == "花儿");
  CHECK(decoder.decode("h ua1 rr").best() == "花儿");
  CHECK_CONTAINS(error_of([&] { decoder.decode("t a1 sh qq4"); }),
                 "'qq4' is not a Mandarin initial");
  CHECK_CONTAINS(error_of([&] { decoder.decode("t a1 sh"); }), "no sequence of words");
}

TEST_CASE("the weights of a lattice compete with those of the words") {
  Decoder decoder = small_decoder();
  const auto choice = [&](const std::string& cost_of_t) {
    return winner(decoder.decode_lattice(
        {"two.att", "0 1 t " + cost_of_t + "\n1 4 a1\n0 2 sh sh\n2 3 iii4\n3 4 <eps>\n4 0.25\n"}));
  };
  CHECK(choice("0.5").text == "他");
  CHECK(choice("0.5").cost == near(0.5 + 0.25 + 1 + 1));
  CHECK(choice("1.5").text == "是");

  const auto complaint = [&](const std::string& text) {
    return error_of([&] { decoder.decode_lattice({"bad.att", text}); });
  };
  CHECK_CONTAINS(complaint("0 1 t\n1 2 a1\n2 3 qq\n3\n"), "'qq' is not a Mandarin initial");
  CHECK_CONTAINS(complaint("0 0 ta1\n0\n"), "no cycle");
  CHECK_CONTAINS(complaint("0 1 ta1\n"), "no path");
  CHECK_CONTAINS(complaint("0 1 ta1\n1 x ta1\n"), "bad.att:2");
}

TEST_CASE("unpruned, integrated and staged search agree with the composition of the exports") {
  Decoder integrated = small_decoder({Order::kIntegrated, {}});
  Decoder staged = small_decoder({Order::kStaged, {}});
  fst::SymbolTable names;
  const auto part = [&](std::string_view name) {
    return fst::read_att<Weight>({"export", export_part(name, integrated, Units::kPinyin)}, &names);
  };
  const Transducer whole =
      fst::compose(part("sound-changes"), fst::compose(part("lexicon"), part("word-model")));

  std::mt19937 random(6);
  for (int trial = 0; trial < 60; ++trial) {
    const TextFile lattice{"random.att", random_lattice(random)};
    CAPTURE(lattice.text);
    const auto at_once = integrated.decode_lattice(lattice).ranked(5, " ");
    const auto in_stages = staged.decode_lattice(lattice).ranked(5, " ");
    const auto composed = fst::n_best(fst::compose(fst::read_att<Weight>(lattice, &names), whole),
                                      5, fst::Distinct::kOutputs);
    REQUIRE(at_once.size() == in_stages.size());
    REQUIRE(at_once.size() == composed.size());
    for (std::size_t i = 0; i < at_once.size(); ++i) {
      CHECK(at_once[i].cost == near(in_stages[i].cost));
      CHECK(at_once[i].cost == near(composed[i].cost));
    }
    if (at_once.size() > 1 && at_once[1].cost - at_once[0].cost < 0.01) continue;
    CHECK(at_once[0].text == in_stages[0].text);
    CHECK(at_once[0].text == names.text(composed[0].output));
  }
}

TEST_CASE("a beam drops hypotheses, and is widened if it drops them all") {
  Decoder narrow = small_decoder({.beam = {.cost = 0.5}});
  const TextFile late_winner{"late.att", "0 1 sh\n1 3 iii4\n0 2 t 0.9\n2 3 a1\n3\n"};
  CHECK(narrow.decode_lattice(late_winner).best() == "是");
  CHECK(small_decoder().decode_lattice(late_winner).best() == "他");

  // The path that is cheaper after one phone leads to no syllable.
  const TextFile trap{"trap.att", "0 1 x\n1 3 a1\n0 2 t 1.5\n2 3 a1\n3\n"};
  CHECK(narrow.decode_lattice(trap).best() == "他");
}

TEST_CASE("a beam compares paths of different lengths fairly, however large their costs") {
  const TextFile heard{"heard.att", "0 1 <eps> 500\n1 2 yi1 100\n2 3 sheng1 300\n3 200\n"};
  for (const Order order : {Order::kIntegrated, Order::kStaged}) {
    CHECK(small_decoder({order}).decode_lattice(heard).best() == "医生");
  }
}

TEST_CASE("a word lattice keeps the paths within its margin") {
  Decoder decoder = small_decoder();
  fst::SymbolTable names;
  const Lattice words =
      fst::read_att<Weight>({"words", decoder.decode("ta1 hao3").att_text(1.5)}, &names);
  const std::vector<fst::Path> paths = fst::n_best(words, 9);
  REQUIRE(paths.size() == 2);
  CHECK(names.text(paths[1].output) == "她 好");
  CHECK(paths[1].cost == near(2 + 2 + (1 + 1)));
}

TEST_CASE("a word model's file reads back the same, and a bad one is refused with its line") {
  const std::string text = to_text(test::small_word_model());
  CHECK(to_text(read_word_model({"copy", text})) == text);
  const auto complaint = [](const std::string& bad) {
    return error_of([&] { read_word_model({"m", bad}); });
  };
  CHECK_CONTAINS(complaint(""), "m:1: expected a file that 'langdu train word-model' wrote");
  CHECK_CONTAINS(complaint("langdu word-model 2 0\n"), "has format 2");
  CHECK_CONTAINS(complaint("langdu word-model 1 3\n他\n"), "ends after 1 of 3");
  CHECK_CONTAINS(complaint("langdu word-model 1 1\n他\tta1 ta1\t4\n"), "m:2");
  CHECK_CONTAINS(complaint(text.substr(0, text.rfind("2 5 5"))), "ends after");
}

TEST_CASE("a bad row of sound changes is refused with its line") {
  for (const std::string row :
       {"often\t*\ttone\t3\t2\t3\t0", "standard\t*\tvowel\t3\t2\t3\t0",
        "standard\t*\ttone\t3\t7\t3\t0", "standard\t一个\ttone\t3\t2\t*\t0"}) {
    CHECK_CONTAINS(error_of([&] {
                     SoundChanges({"changes", "\n" + row}, Accents::kAllowed);
                   }),
                   "changes:2");
  }
}

}  // namespace
}  // namespace langdu::recognition
