#include <random>
#include <string>
#include <vector>

#include "core/fst/best_path.h"
#include "core/fst/join.h"
#include "core/fst/rational.h"
#include "models/recognition/acoustic_transducer.h"
#include "models/recognition/phone_training.h"
#include "models/recognition/simulated_speaker.h"
#include "tests/models/recognition/small_world.h"
#include "tests/support/check.h"

// There is no audio to test with: every observation here is simulated.
namespace langdu::recognition {
namespace {

using test::pronounced;

doctest::Approx about(double cost) { return doctest::Approx(cost).epsilon(1e-4); }

fst::SymbolTable table_of(const std::vector<std::string>& names) {
  fst::SymbolTable table;
  for (const std::string& name : names) table.add(name);
  return table;
}

Labels random_phones(const fst::SymbolTable& phones, std::mt19937& random) {
  Labels said(1 + random() % 5);
  for (Label& phone : said) phone = 1 + random() % (phones.size() - 1);
  return said;
}

PhoneStatistics trained_on_random_speech(const fst::SymbolTable& phones, std::size_t count,
                                         bool uses_context) {
  std::mt19937 random(1);
  SimulatedSpeaker speaker(0.3, 1);
  std::vector<Recording> recordings(count);
  for (Recording& recording : recordings) {
    recording.phones = random_phones(phones, random);
    recording.observations = speaker.say(recording.phones, phones);
  }
  return train_phone_models(recordings, phones, {.uses_context = uses_context});
}

// Figure 2b of the paper, for one triphone.
Transducer phone_model(const PhoneModels& models, Triphone triphone) {
  Transducer model = fst::singleton<Weight>({}, Labels{models.triphones().label_of(triphone)});
  for (const TiedState state : {TiedState{triphone.centre, Phase::kOnset, triphone.left},
                                TiedState{triphone.centre, Phase::kMiddle},
                                TiedState{triphone.centre, Phase::kOffset, triphone.right}}) {
    Transducer frame;
    frame.add_states(2);
    frame.set_start(fst::state_at(0));
    frame.set_final(fst::state_at(1));
    for (Label heard = 1; heard <= 256; ++heard) {
      const Weight cost{models.observation_cost(state, heard)};
      frame.add_arc(frame.start(), {heard, kEpsilon, cost, fst::state_at(1)});
    }
    model = fst::concatenate(model, fst::closure(fst::scale(frame, {models.staying_cost(state)})));
    model = fst::concatenate(model, fst::scale(frame, {models.leaving_cost(state)}));
  }
  return model;
}

fst::Path recognized_phones(const Labels& heard, Machine& acoustics,
                            const fst::SymbolTable& phones) {
  ContextDependency context(phones);
  const std::vector<Machine*> stages = {&acoustics, &context};
  return fst::best_path(search_cascade(fst::acceptor<Weight>(heard), stages, test::kUnpruned))
      .value();
}

TEST_CASE("C accepts just the triphones that agree with their neighbours") {
  const fst::SymbolTable phones = table_of({"a", "b"});
  const TriphoneLabels labels(phones);
  ContextDependency context(phones);
  const auto phones_for = [&](const std::vector<Triphone>& triphones) {
    Labels input;
    for (const Triphone triphone : triphones) input.push_back(labels.label_of(triphone));
    const auto path = fst::best_path(fst::transduce<Weight>(input, context));
    return path ? phones.text(path->output) : "none";
  };
  CHECK(labels.name_of(labels.label_of({0, 1, 2})) == "sil-a+b");
  CHECK(phones_for({}).empty());
  CHECK(phones_for({{0, 2, 0}}) == "b");
  CHECK(phones_for({{0, 1, 2}, {1, 2, 2}, {2, 2, 0}}) == "a b b");
  CHECK(phones_for({{0, 1, 2}, {2, 2, 0}}) == "none");
  CHECK(phones_for({{0, 1, 2}}) == "none");
  CHECK(phones_for({{1, 1, 0}}) == "none");
  CHECK(phones_for({{0, 1, 0}, {0, 1, 0}}) == "none");
}

TEST_CASE("before C, A equals the closure of the sum of the phone models, and its two factors") {
  const fst::SymbolTable phones = table_of({"a", "b"});
  const PhoneModels models(trained_on_random_speech(phones, 100, true), phones);
  std::vector<Transducer> terms;
  for (Label left = 0; left < 3; ++left) {
    for (Label centre = 1; centre < 3; ++centre) {
      for (Label right = 0; right < 3; ++right) {
        terms.push_back(phone_model(models, {left, centre, right}));
      }
    }
  }
  const Transducer papers = fst::closure(fst::sum(terms));
  AcousticTransducer acoustics(models);
  const Transducer factors = fst::compose(acoustics.emissions(), acoustics.transitions());
  View spelled_out(papers);
  View factored(factors);

  std::mt19937 random(2);
  SimulatedSpeaker speaker(0.5, 2);
  for (int trial = 0; trial < 20; ++trial) {
    Labels heard = speaker.say(random_phones(phones, random), phones);
    for (Label& frame : heard) frame = std::min(frame, models.last_observation());
    const double cost = recognized_phones(heard, acoustics, phones).cost;
    CHECK(cost == about(recognized_phones(heard, spelled_out, phones).cost));
    CHECK(cost == about(recognized_phones(heard, factored, phones).cost));
  }
}

TEST_CASE("training finds where phones begin, though recordings do not say") {
  fst::SymbolTable phones;
  std::string rows = "a b\t0 1 2 2 2 2 3 4 5\n";
  for (int copy = 0; copy < 20; ++copy) rows += "a\t0 1 2\nb\t3 4 5\n";
  const std::vector<Recording> recordings = read_recordings({"said.tsv", rows}, phones);
  const PhoneStatistics statistics = train_phone_models(recordings, phones, {});
  const std::string text = to_text(statistics);
  CHECK_CONTAINS(text, "\na 1 * 21\t1 21\n");
  CHECK_CONTAINS(text, "\na 2 b 1\t2 4\n");
  CHECK_CONTAINS(text, "\nb 0 a 1\t3 1\n");
  CHECK(to_text(read_phone_statistics({"copy", text})) == text);
}

TEST_CASE("bad recordings and bad phone models are refused with their line") {
  fst::SymbolTable phones;
  const auto complaint = [&](const std::string& row) {
    return test::error_of([&] { read_recordings({"r", "a\t1 2 3\n" + row}, phones); });
  };
  CHECK_CONTAINS(complaint("a b\t1 2 3 4 5"), "r:2: 5 observations are too few for 2 phones");
  CHECK_CONTAINS(complaint("a\t1 2 x"), "r:2: 'x' is not an observation");
  CHECK_CONTAINS(complaint("a\t1 2 4096"), "r:2: '4096' is not an observation");
  CHECK_CONTAINS(complaint("sil\t1 2 3"), "r:2: 'sil' cannot be");
  for (const std::string row : {"a 3 * 1 0 1", "a 0 * 2 0 1", "a 0 * 1 0", "a 0 * 1 -1 1"}) {
    CHECK_CONTAINS(test::error_of([&] {
                     read_phone_statistics({"m", "langdu phone-models 1 1\n" + row});
                   }),
                   "m:2");
  }
}

TEST_CASE("triphones recognize more simulated speech than phones without context") {
  const fst::SymbolTable phones = table_of({"a", "b", "c", "d", "e", "f"});
  const auto utterances_right = [&](bool uses_context) {
    const PhoneModels models(trained_on_random_speech(phones, 1500, uses_context), phones);
    std::mt19937 random(3);
    SimulatedSpeaker speaker(0.3, 3);
    int right = 0;
    for (int trial = 0; trial < 100; ++trial) {
      AcousticTransducer acoustics(models);
      const Labels said = random_phones(phones, random);
      right += recognized_phones(speaker.say(said, phones), acoustics, phones).output == said;
    }
    return right;
  };
  const int with_context = utterances_right(true);
  CHECK(with_context >= 65);
  CHECK(with_context > utterances_right(false));
}

TEST_CASE("the inverted forest gives back every syllable that the forest pronounces") {
  const std::unique_ptr<Notation> narrow = narrow_notation();
  const std::vector<SpokenSyllable> all = spoken_syllables();
  std::mt19937 random(4);
  for (int trial = 0; trial < 100; ++trial) {
    std::vector<SpokenSyllable> said(1 + random() % 4);
    Labels labels;
    for (SpokenSyllable& syllable : said) {
      syllable = all[random() % all.size()];
      labels.push_back(syllable.label());
    }
    const Labels allophones = narrow->pronounce(said);
    CAPTURE(narrow->units().text(allophones));
    const Lattice heard = fst::transduce<Weight>(allophones, narrow->to_syllables());
    CHECK(fst::compose(heard, fst::acceptor<Weight>(labels)).has_start());
  }
}

TEST_CASE("an allophone is understood only in its context, which may lie in the next word") {
  Decoder decoder = test::small_decoder();
  CHECK(decoder.decode("ɕjɛŋ˥ xɑʊ˨˩˦").best() == "先好");
  CHECK_CONTAINS(test::error_of([&] { decoder.decode("ɕjɛŋ˥ tʰä˥"); }), "no sequence of words");
  CHECK_CONTAINS(test::error_of([&] { decoder.decode("θä˥"); }), "'θä˥' is not made of");
}

TEST_CASE("from observations to words, unpruned integrated and staged search agree") {
  const std::vector<std::pair<std::string, std::string>> sentences = {{"ta1 shi4", "他是"},
                                                                      {"hao3 shi4", "好事"},
                                                                      {"ta1 hao3", "他好"},
                                                                      {"shi4 ta1 de5", "是他的"}};
  for (const Units units : {Units::kPhones, Units::kIpa}) {
    Decoder integrated = test::small_decoder({Order::kIntegrated, {}});
    Decoder staged = test::small_decoder({Order::kStaged, {}});
    Notation& notation = integrated.notation(units);
    SimulatedSpeaker speaker(0.3, 5);
    std::vector<Recording> recordings;
    for (std::size_t i = 0; i < 200; ++i) {
      const Labels phones = pronounced(sentences[i % sentences.size()].first, notation);
      recordings.push_back({phones, speaker.say(phones, notation.units())});
    }
    const TextFile models{"models", to_text(train_phone_models(recordings, notation.units(), {}))};
    integrated.load_phone_models(models);
    staged.load_phone_models(models);

    for (const auto& [pinyin, hanzi] : std::span(sentences).first(2)) {
      const Labels heard = speaker.say(pronounced(pinyin, notation), notation.units());
      const auto at_once = integrated.decode_observations(heard).ranked(3);
      const auto in_stages = staged.decode_observations(heard).ranked(3);
      REQUIRE(at_once.size() == 3);
      REQUIRE(in_stages.size() == 3);
      CHECK(at_once[0].text == hanzi);
      CHECK(in_stages[0].text == hanzi);
      for (std::size_t i = 0; i < 3; ++i) CHECK(at_once[i].cost == about(in_stages[i].cost));
    }
  }
}

}  // namespace
}  // namespace langdu::recognition
