#include <fmt/core.h>

#include "models/voices/voice.h"
#include "tests/models/voices/one_word.h"
#include "tests/support/check.h"

namespace langdu::test {
namespace {

using voices::TokenId;
using Ids = std::vector<TokenId>;

voices::Target own_target(std::string_view rows) {
  return voices::parse_target({"mine", fmt::format("langdu-voice\t1\n{}", rows)});
}

voices::Vocabulary vocabulary_of(std::string_view text) {
  return voices::Vocabulary({"ids", std::string(text)});
}

Ids ids_of(std::string_view text, std::string_view token) {
  const voices::Vocabulary vocabulary = vocabulary_of(text);
  return {vocabulary.ids_of(token).begin(), vocabulary.ids_of(token).end()};
}

voices::VoiceInput input_for(const voices::Voice& voice, std::string_view syllable,
                             bool rhotic = false) {
  const Pinyin pinyin = parse_reading(syllable)[0];
  voices::VoiceInput input;
  voice.prepare(one_word(pinyin, pinyin, rhotic), input);
  return input;
}

std::string line_for(std::string_view rows, std::string_view syllable, bool rhotic = false) {
  return input_for({own_target(rows), std::nullopt}, syllable, rhotic).line;
}

TEST_CASE("a target changes the defaults or its base, and the last row wins") {
  CHECK(line_for("", "liu2", true) == "l iour2");
  CHECK(line_for("split\tspelling\npattern\t{initial}_{final} T{tone}", "you3") == "y_ou T3");
  CHECK(line_for("final\ti\tA\nfinal\t\ti\t\tB\tj q", "qi1") == "q B1");
  CHECK(line_for("final\ti\tB\tj q\nfinal\ti\tA", "qi1") == "q A1");
  CHECK(line_for("base\tpiper\ntone\t5\t0\ninitial\t-\t{none}", "a5") == "a 0");
  CHECK(line_for("base\tpaddle\nsyllable\tm hm\thum{tone}", "m2") == "hum2");
  CHECK(line_for("substitute\tdia\tdie\nsyllable\tdie\tD{tone}", "dia3") == "D3");
}

TEST_CASE("a suffix is not lost where the pattern has no place for it") {
  CHECK(line_for("pattern\t{initial}{final}{tone}", "hua1", true) == "hua1 er1");
}

TEST_CASE("a fault in a target names the file and the line") {
  const auto fault = [](std::string_view rows) { return error_of([&] { own_target(rows); }); };
  CHECK_CONTAINS(fault("# A comment.\ntones spoken"), "mine:3: expected one of these, and a tab");
  CHECK_CONTAINS(fault("tones\tsung"), "mine:2: tones takes one of these, not 'sung'");
  CHECK_CONTAINS(fault("tone\t6\tx"), "mine:2: tone takes one of these, not '6'");
  CHECK_CONTAINS(fault("final\ti"), "mine:2: final takes at least 2");
  CHECK_CONTAINS(fault("pause\ta\tb"), "mine:2: pause takes at most 1");
  CHECK_CONTAINS(fault("\nfinal\tiu\tx"), "mine:3: no syllable has the final iu");
  CHECK(fault("final\tiu\tx\nsplit\tspelling") == "no error");
  CHECK_CONTAINS(fault("final\ti\tx\ty"), "mine:2: no syllable has the initial y");
  CHECK_CONTAINS(fault("syllable\tma1\tx"), "mine:2: ma1 is not a syllable without a tone");
  CHECK_CONTAINS(fault("phone\tXX\tx"), "mine:2: XX is not ARPAbet");
  CHECK_CONTAINS(fault("pattern\t{rhyme}"), "mine:2: {rhyme} means nothing here");
  CHECK_CONTAINS(fault("pause\t{tone"), "mine:2: a { is not closed");
  CHECK_CONTAINS(fault("base\tmine"), "mine:2: there is no voice mine");
  CHECK_CONTAINS(fault("r\tR\nbase\tpiper"), "mine:3: base must come straight after");
  const auto whole = [](const char* text) {
    return error_of([&] { voices::parse_target({"mine", text}); });
  };
  CHECK_CONTAINS(whole(""), "mine:1: a voice's target begins with langdu-voice");
  CHECK_CONTAINS(whole("langdu-voice\t2"),
                 "mine:1: this release reads targets of version 1, not 2");
}

TEST_CASE("vocabularies are read as their engines write them") {
  CHECK(ids_of("<pad> 0\n<unk> 1\na1 7\n", "a1") == Ids{7});
  CHECK(ids_of("_ 0\n  3\n1\t9\n\n", " ") == Ids{3});
  CHECK(ids_of("_ 0\n 3\n1\t9\n\n", "1") == Ids{9});
  CHECK(ids_of("[PAD]\n1\n \na\n1\n", " ") == Ids{2});
  CHECK(ids_of("[PAD]\n1\n \na\n1\n", "1") == Ids{4});
  CHECK(ids_of(R"({"audio": {}, "phoneme_id_map": {"a": [4, 5]}})", "a") == Ids{4, 5});
  CHECK(ids_of(R"({"n_token": 178, "vocab": {"\u02b0": 162}})", "ʰ") == Ids{162});
  CHECK(ids_of(R"({"vocab": 1, "a": 2})", "a") == Ids{2});
  CHECK(ids_of(R"(["_", "AA", "E"])", "E") == Ids{2});
  CHECK(ids_of(R"({"data": {}, "symbols": ["_", "AA"]})", "AA") == Ids{1});
  CHECK(ids_of("a 1", "b").empty());
}

TEST_CASE("a fault in a vocabulary names its place") {
  const auto fault = [](std::string_view text) { return error_of([&] { vocabulary_of(text); }); };
  CHECK_CONTAINS(fault("a 1\nb\n"), "ids:2: expected a token, a space and its id");
  CHECK_CONTAINS(fault("a 99999999999999999999"), "ids:1: ");
  CHECK_CONTAINS(fault("{\"a\": 1,\n\"b\" 2}"), "ids:2: this is not valid JSON");
  CHECK_CONTAINS(fault(R"({"audio": {"rate": 1}})"), "ids: \"audio\" has no id");
  CHECK_CONTAINS(fault(R"({"a": -1})"), "ids: \"a\" has no id");
  CHECK_CONTAINS(fault(R"(["a", 1])"), "ids: symbol 1 of the list is not a string");
  CHECK_CONTAINS(fault("\n"), "ids: the vocabulary has no tokens");
}

TEST_CASE("Paddle fuses only the finals that its vocabulary has") {
  const voices::Voice voice(voices::load_target("paddle"),
                            vocabulary_of("h 1\nua1 2\nuar1 3\nua4 4\ner2 5"));
  CHECK(input_for(voice, "hua1", true).ids == Ids{1, 3});
  CHECK(input_for(voice, "hua4", true).line == "h ua4 er2");
  CHECK(input_for(voice, "hua4", true).ids == Ids{1, 4, 5});
  CHECK(error_of([&] { input_for(voice, "hua2", true); }) ==
        "line 1, column 1: the token \"ua2\" for 字 is not in ids");
}

TEST_CASE("another engine's vocabulary is refused at once") {
  CHECK_CONTAINS(
      error_of([] { voices::Voice(voices::load_target("piper"), vocabulary_of("a 1")); }),
      "ids: the token \"^\" is missing");
}

}  // namespace
}  // namespace langdu::test
