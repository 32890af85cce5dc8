#include <nlohmann/json.hpp>

#include "core/text/text_file.h"
#include "tests/models/translation/toy_language.h"
#include "tests/support/check.h"
#include "tests/support/corpora.h"
#include "tests/support/shell.h"
#include "tests/support/temporary_folder.h"

namespace langdu::test {
namespace {

/// A folder with the toy language in train.tsv and test.tsv, whose intents are the verbs.
class Workshop {
 public:
  Workshop() {
    for (const bool held_out : {false, true}) {
      std::string table;
      for (const auto& [source, target] : toy_pairs(held_out)) {
        table.append(source).append("\t").append(target).append("\t");
        table.append(target, target.rfind(' ') + 1).append("\n");
      }
      folder.write(held_out ? "test.tsv" : "train.tsv", table);
    }
  }

  Outcome run(const std::string& line, std::string_view input = "") const {
    return shell("cd '" + folder.path() + "' && " + line, input);
  }

  std::string output(const std::string& line, std::string_view input = "") const {
    const Outcome outcome = run(line, input);
    REQUIRE_MESSAGE(outcome.status == 0, outcome.errors);
    return outcome.output;
  }

  nlohmann::json report(const std::string& arguments) const {
    return nlohmann::json::parse(output("langdu eval " + arguments + " --format json"));
  }

  void train() const { output("langdu train translation train.tsv --no-phrases -o toy"); }

  TemporaryFolder folder;
};

}  // namespace

TEST_CASE_FIXTURE(Workshop, "translate prints one line for each line") {
  train();
  CHECK(output("langdu translate toy", "i see the red cat\n\nwe feed the old hen") ==
        "I CAT RED O SEE\n\nWE HEN OLD O FEED\n");
  CHECK(output("langdu translate toy --no-reorder --drop-unknown 'we feed yaks'") == "WE FEED\n");
  CHECK(output("langdu translate toy --steps --nbest 1 'We feed the old hen' | cut -f 1,2,4") ==
        "we feed the old hen\tWE FEED O OLD HEN\tWE HEN OLD O FEED\n");
  CHECK(output("langdu fst translation toy -o choice.att && langdu fst apply choice.att | cut -f 1",
               "we feed the old hen\n") == "WE FEED O OLD HEN\n");
}

TEST_CASE_FIXTURE(Workshop, "translate reads a stream of lattices") {
  train();
  CHECK(output("langdu translate toy --lattice",
               "0 1 i i\n0 1 we we 9\n1\n\n\n0 1 i i 9\n0 1 we we\n1\n") == "I\n\nWE\n");
  const Outcome outcome = run("langdu translate toy --lattice", "0 1 i i\n1\n\n0 1 we we\n1 2 i\n");
  CHECK(outcome.status == 1);
  CHECK(outcome.output == "I\n");
  CHECK_CONTAINS(outcome.errors, "lattice 2:2: expected");
}

TEST_CASE_FIXTURE(Workshop, "Chinese is segmented, written without spaces and voiced") {
  std::string table;
  for (const auto& [verb, english_verb] :
       TextPairs{{"打开", "open"}, {"关闭", "close"}, {"删除", "delete"}, {"检查", "check"}}) {
    for (const auto& [noun, english_noun] :
         TextPairs{{"邮件", "mail"}, {"日历", "calendar"}, {"闹钟", "alarm"}, {"地图", "map"}}) {
      if (english_verb == "open" && english_noun == "map") continue;
      table.append(verb).append(noun).append("\t");
      table.append(english_verb).append(" ").append(english_noun).append("\n");
    }
  }
  folder.write("zh.tsv", table);
  output("langdu train translation zh.tsv -o zh-en");
  output("langdu train translation zh.tsv --reverse -o en-zh");
  CHECK(output("langdu translate zh-en 打开地图") == "open map\n");
  CHECK(output("langdu translate en-zh 'Open map'") == "打开地图\n");
  CHECK(output("langdu translate en-zh | langdu read --format pinyin", "open map\n") ==
        "da3 kai1 di4 tu2\n");
}

TEST_CASE_FIXTURE(Workshop, "a bad file is refused with its line, and no model is written") {
  const auto refusal = [&](std::string_view table) {
    const Outcome outcome = run("langdu train translation - -o bad; echo $?; ls bad", table);
    CHECK(outcome.output == "1\n");
    return outcome.errors;
  };
  CHECK_CONTAINS(refusal("a\tA\nb\tB\nc\n"), ":3: the target is missing");
  CHECK_CONTAINS(refusal("a\tA\nb\t<eps>\n"), ":2: <eps>");
  CHECK_CONTAINS(refusal(""), "has no pairs");
  CHECK(run("langdu translate train.tsv hello").status == 1);
  CHECK(run("langdu eval translation test.tsv").status == 2);
}

TEST_CASE_FIXTURE(Workshop, "a pair that is too long is left out aloud") {
  const Outcome outcome =
      run("(head -n 40 train.tsv; seq -s ' ' 101 | sed 's/$/\tlong/') | "
          "langdu train translation - -o toy");
  CHECK(outcome.status == 0);
  CHECK_CONTAINS(outcome.errors, ":41: left out a pair of more than 100 words");
}

TEST_CASE_FIXTURE(Workshop, "the measures count as the paper's equations 4 and 5 do") {
  // The first has one word moved, the second one replaced and one missing: 10 words, 9 written.
  folder.write("pairs.tsv", "x\ta b c d e\ny\tf g h i j\n");
  folder.write("output.txt", "b c d e a\nf k h i\n");
  const nlohmann::json scores = report("translation pairs.tsv --system output.txt");
  CHECK(scores["accuracy"][0]["simple_accuracy"].get<double>() == doctest::Approx(0.6));
  CHECK(scores["accuracy"][0]["translation_accuracy"].get<double>() == doctest::Approx(0.7));
  CHECK(scores["lexical_choice"][0]["recall"].get<double>() == doctest::Approx(0.8));
  CHECK(scores["lexical_choice"][0]["precision"].get<double>() == doctest::Approx(8.0 / 9));
  CHECK(scores["lexical_choice"][0]["F"].get<double>() == doctest::Approx(16.0 / 19));
  CHECK_CONTAINS(run("langdu eval translation test.tsv --system output.txt").errors,
                 "has 2 sentences");
}

TEST_CASE_FIXTURE(Workshop, "the tables have six models, and routing has a curve for each") {
  const nlohmann::json rows = report("translation test.tsv --train train.tsv")["accuracy"];
  REQUIRE(rows.size() == 6);
  CHECK(rows[0]["system"] == "unigram");
  CHECK(rows[5]["system"] == "triphrase");
  CHECK(rows[5]["translation_accuracy"] == 1.0);
  CHECK(rows[5]["translation_before"] < 0.9);

  const nlohmann::json routing = report("routing test.tsv --train train.tsv --plot plot.svg");
  REQUIRE(routing["scores"].size() == 7);
  CHECK(routing["scores"][6]["accuracy"] == 1.0);
  CHECK_CONTAINS(read_bytes(folder / "plot.svg"), ">triphrase</text>");
}

TEST_CASE_FIXTURE(Workshop, "routing rejects the least confident calls first") {
  train();
  folder.write("calls.tsv", "i see\tI SEE\tSEE\nyak\tYAK\tHEAR\n");
  const nlohmann::json curve = report("routing toy calls.tsv --train train.tsv")["rejection"];
  CHECK(curve[0]["translation"] == 0.5);
  CHECK(curve[5]["false_rejections"] == 0.5);
  CHECK(curve[5]["translation"] == 1.0);
}

TEST_CASE_FIXTURE(Workshop, "MASSIVE from Chinese: the bag of words, reordering and routing") {
  const auto training = corpus("open/bitext/massive-train.tsv");
  const auto held_out = corpus("open/bitext/massive-dev.tsv");
  if (!training || !held_out) return;
  output("langdu train translation '" + *training + "' -o zh-en");
  const nlohmann::json scores = report("translation zh-en '" + *held_out + "'");
  CHECK(scores["lexical_choice"][0]["F"] > 0.55);
  CHECK(scores["accuracy"][0]["translation_accuracy"].get<double>() >
        scores["accuracy"][0]["translation_before"].get<double>() + 0.05);
  const nlohmann::json routing =
      report("routing zh-en '" + *held_out + "' --train '" + *training + "'")["scores"];
  CHECK(routing[0]["accuracy"] > 0.7);
  CHECK(routing[1]["kept"] > 0.85);
}

}  // namespace langdu::test
