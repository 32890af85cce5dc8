#include "models/sandhi/sandhi.h"

#include "core/fst/best_path.h"
#include "core/fst/join.h"
#include "core/rules/compiler.h"
#include "models/stage/rule_files.h"
#include "tests/core/trees/agreement.h"
#include "tests/models/prosody/full_model.h"
#include "tests/support/check.h"
#include "tests/support/shell.h"
#include "tests/support/temporary_folder.h"

namespace langdu::test {
namespace {

TextFile sandhi_cases() {
  return read_text_file(source_path("tests/models/prosody/sandhi-cases.tsv"));
}

std::string spoken_anew(Utterance utterance) {
  Sandhi::Scratch scratch;
  Sandhi(full_model()).apply(utterance, scratch);
  return formatted(utterance, "spoken");
}

}  // namespace

TEST_CASE("each case is spoken as it is listed") {
  const TextFile file = sandhi_cases();
  for (const Row& row : rows_of(file, 2)) {
    INFO(row.fields[0]);
    const std::string spoken = formatted(utterance_of(row.fields[0], Layer::kSpoken), "spoken");
    CHECK_CONTAINS(" " + spoken + " ", " " + std::string(row.fields[1]) + " ");
  }
}

TEST_CASE("the third tone follows the phrasing") {
  Utterance utterance = utterance_of("我很好", Layer::kProsody);
  REQUIRE(utterance.words.size() == 3);
  const auto phrased = [&](Break first, Break second) {
    utterance.words[0].break_after = first;
    utterance.words[1].break_after = second;
    return spoken_anew(utterance);
  };
  CHECK(phrased(Break::kNone, Break::kNone) == "wo2 hen2 hao3");
  CHECK(phrased(Break::kProsodicWord, Break::kNone) == "wo3 hen2 hao3");
  CHECK(phrased(Break::kNone, Break::kProsodicWord) == "wo2 hen2 hao3");
  CHECK(phrased(Break::kPhrase, Break::kProsodicWord) == "wo3 hen2 hao3");
  CHECK(phrased(Break::kProsodicWord, Break::kPhrase) == "wo2 hen2 hao3");
  CHECK(phrased(Break::kNone, Break::kIntonationPhrase) == "wo2 hen3 hao3");
}

TEST_CASE("a weak syllable acts by its own tone before it loses it") {
  const auto weakened = [](std::string_view text) {
    Utterance utterance = utterance_of(text, Layer::kProsody);
    utterance.syllables.back().weak = true;
    return spoken_anew(utterance);
  };
  CHECK(weakened("水里") == "shui2 li5");
  CHECK(weakened("不是") == "bu2 shi5");
  CHECK(weakened("女子") == "nv3 zi5");
}

TEST_CASE("a tone that the caller fixed yields only to another third tone") {
  Utterance utterance = utterance_of("一个老鼠", Layer::kProsody);
  for (Syllable& syllable : utterance.syllables) syllable.keeps_tone = syllable.weak = true;
  CHECK(spoken_anew(utterance) == "yi1 ge4 lao2 shu3");
}

TEST_CASE("a rule may rewrite nothing but tones") {
  const TemporaryFolder folder;
  const Outcome outcome =
      shell("langdu compile --only sandhi --with sandhi/tones.rules=- -o " + folder / "my.image",
            "rule: 3 -> 2;\nrule: 甲 -> 2;\n");
  CHECK(outcome.status == 1);
  CHECK_CONTAINS(outcome.errors, ":2:5: this rule must rewrite only symbol 4 of a frame");
}

TEST_CASE("the bimachines write what composition with the rules' transducers does") {
  const rules::RuleFile file = rule_file(ModelFiles(), "sandhi/tones.rules");
  rules::Compiler compiler(file);
  std::vector<rules::Transducer> machines;
  for (const rules::Rule& rule : file.rules()) {
    machines.push_back(compiler.compile(rule));
    machines.back().sort_arcs(fst::Side::kInput);
  }
  std::vector<std::string> texts = example_sentences(5);
  const TextFile cases = sandhi_cases();
  for (const Row& row : rows_of(cases)) texts.emplace_back(row.fields[0]);

  const Sandhi sandhi(full_model());
  std::size_t changed = 0;
  for (const std::string& text : texts) {
    INFO(text);
    Utterance utterance = utterance_of(text, Layer::kProsody);
    std::vector<rules::ClassId> input;
    sandhi.encode(utterance, input);
    rules::Transducer lattice = string_of(input);
    for (const rules::Transducer& machine : machines) lattice = fst::compose(lattice, machine);
    const std::vector<fst::Path> paths = fst::n_best(lattice, 2, fst::Distinct::kOutputs);
    REQUIRE(paths.size() == 1);

    Sandhi::Scratch scratch;
    sandhi.apply(utterance, scratch);
    CHECK(paths[0].output == fst::Labels(scratch.symbols.begin(), scratch.symbols.end()));
    if (scratch.symbols != input) ++changed;
  }
  CHECK(changed > texts.size() / 3);
}

}  // namespace langdu::test
