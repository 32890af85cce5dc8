#include <fmt/core.h>

#include "tests/support/check.h"
#include "tests/support/shell.h"
#include "tests/support/temporary_folder.h"

namespace langdu::test {
namespace {

constexpr std::string_view kGreeting = "你好，女儿在玩儿。";

Outcome run_voice(std::string_view options, std::string_view input) {
  return shell(fmt::format("langdu read --voice {}", options), input);
}

// Without the last newline.
std::string voiced(std::string_view options, std::string_view input) {
  const Outcome outcome = run_voice(options, input);
  REQUIRE_MESSAGE(outcome.status == 0, outcome.errors);
  return outcome.output.substr(0, outcome.output.size() - 1);
}

TEST_CASE("each engine gets the line that it expects") {
  CHECK(voiced("paddle", kGreeting) == "n i2 h ao3 sp n v3 er2 z ai4 uanr2");
  CHECK(voiced("piper", kGreeting) == "n i 3 h ao 3 ， n v 3 Ø er 2 z ai 4 w an 2 Ø er 2 。");
  CHECK(voiced("kokoro", kGreeting) == "ni↓xau↓, ny↓ɚ↗ ʦai↘ wa↗nɚ↗.");
  CHECK(voiced("kokoro-1.1", kGreeting) == "ㄋㄧ2ㄏㄠ3, ㄋㄩ3ㄦ2/ㄗㄞ4/万R2.");
  CHECK(voiced("gpt-sovits", kGreeting) == "n i2 h ao3 , n v3 EE er2 z ai4 w an2 EE er2 .");
  CHECK(voiced("bert-vits2", kGreeting) == "_ n i h ao , n v EE er z ai w an EE er . _");
  CHECK(voiced("espeak", kGreeting) == "ni2 hao3, nv3 er2 zai4 wan2 er5.");
}

TEST_CASE("JSON has what the models with BERT need besides") {
  const std::string sovits = voiced("gpt-sovits --format json", kGreeting);
  CHECK_CONTAINS(sovits, R"("normalized":"你好,女儿在玩儿.","word2ph":[2,2,1,2,2,2,2,2,1])");
  CHECK_CONTAINS(sovits, R"("spans":[[0,3],[0,3],[3,6],[3,6],[6,9],[9,12],)");
  const std::string vits = voiced("bert-vits2 --format json", kGreeting);
  CHECK_CONTAINS(vits, R"("tones":[0,2,2,3,3,0,3,3,2,2,4,4,2,2,2,2,0,0])");
  CHECK_CONTAINS(vits, R"("word2ph":[1,2,2,1,2,2,2,2,2,1,1])");
}

TEST_CASE("on any text the arrays of every voice stay in step") {
  const Outcome outcome = shell(R"sh(
text=$(cat)
for voice in paddle piper kokoro kokoro-1.1 gpt-sovits bert-vits2 espeak; do
  langdu read --voice $voice --markup inline --format json <<<"$text" | python3 -c '
import json, sys
lines = [json.loads(line) for line in sys.stdin]
for line in lines:
    voice = line["voice"]
    tokens, counts, text = voice["tokens"], voice["word2ph"], voice["normalized"]
    assert len(tokens) == len(voice["tones"]) == len(voice["spans"]) == sum(counts), line
    assert len(counts) == len(text) + 2 * (tokens[:1] == ["_"]), line
    assert "".join(tokens).replace(" ", "") == voice["line"].replace(" ", ""), line
    assert voice["line"] == voice["line"].strip(), line
    for word in line["words"]:
        for syllable in word["syllables"]:
            assert any(begin <= syllable["begin"] < end for begin, end in voice["spans"]), line
print(len(lines), end=" ")' || exit
done)sh",
                                "他说：“Hello, world！”（真的）……——好吧？！\n\n。\n“”\n"
                                "嗯，呣，哼，哟，诶，噷\n3.5%的GPT-4o和한국어 😀 §\n"
                                "# **一点儿**{#3}也不{#2}\n  （约翰·史密斯）  \n");
  CHECK_MESSAGE(outcome.status == 0, outcome.errors);
  CHECK(outcome.output == "8 8 8 8 8 8 8 ");
}

TEST_CASE("each engine has its own way with quotes, brackets and runs of marks") {
  const char* const text = "他说：“好……”（真的）？！";
  CHECK(voiced("paddle", text) == "t a1 sh uo1 sp h ao3 sp zh en1 d e5");
  CHECK(voiced("piper", text) == "t a 1 sh uo 1 ： h ao 3 … … zh en 1 d e 5 ？ ！");
  CHECK(voiced("kokoro", text) == "tʰa→ ʂwo→: “xau↓……” (ꭧə→ntɤ) ? !");
  CHECK(voiced("gpt-sovits", text) == "t a1 sh uo1 , h ao3 … zh en1 d e5 ?");
  CHECK(voiced("espeak", text) == "ta1 shuo1: hao3, zhen1 de5?");
  CHECK(voiced("gpt-sovits", "好...") == "h ao3 …");
  CHECK(voiced("kokoro", "《书》") == "“ʂu→”");
  CHECK(run_voice("paddle", text).errors.empty());
}

TEST_CASE("English is said in whatever way the voice can") {
  CHECK(voiced("espeak", "说hello吧") == "shuo1 hello ba5");
  CHECK(voiced("kokoro", "说hello world吧") == "ʂwo→ həlˈO wˈɜɹld pa");
  CHECK(voiced("kokoro-1.1", "他说hello。") == "ㄊㄚ1/ㄕ我1 həlˈO.");
  CHECK(voiced("mfa", "hello") == "HH AH0 L OW1");
  CHECK(voiced("paddle", "GPT") == voiced("mfa --latin mandarin", "GPT"));
  CHECK(voiced("paddle", "T") == "t i4");
}

TEST_CASE("what a voice cannot say is reported") {
  const Outcome outcome = run_voice("piper --markup inline", "书한§{GIF|JH IH1 F}");
  CHECK(outcome.status == 0);
  CHECK(outcome.output == "sh u 1\n");
  for (const char* const left_out : {"한", "§", "GIF"}) CHECK_CONTAINS(outcome.errors, left_out);
  CHECK_CONTAINS(voiced("piper --format json", "书한"),
                 R"("omitted":[{"text":"한","begin":3,"end":6}])");
}

TEST_CASE("a pause in markup becomes the voice's, unless a mark makes it") {
  CHECK(voiced("paddle --markup inline", "他{#3}说{#1}书") == "t a1 sp sh uo1 sh u1");
  CHECK(voiced("piper --markup inline", "他{#3}。说") == "t a 1 。 sh uo 1");
  CHECK(voiced("kokoro --ssml", R"(<speak>他<break time="300ms"/>说</speak>)") == "tʰa→, ʂwo→");
}

TEST_CASE("a space between hanzi becomes the voice's comma") {
  CHECK(voiced("paddle", "月光 地上") == "ve4 g uang1 sp d i4 sh ang4");
  CHECK(voiced("espeak", "书， 书 A 书 **书** ") == "shu1, shu1 A shu1, shu1");
}

TEST_CASE("one line for each line, also of alternatives and streams") {
  CHECK(voiced("bert-vits2", "书\n\n😀\n2\n") == "_ sh u _\n\n\n_ EE er _");
  CHECK(voiced("espeak --stream", "他说。书呢？") == "ta1 shuo1.\nshu1 ne5?");
  const std::string ranked = voiced("kokoro-1.1 --nbest 2", "书包");
  CHECK_CONTAINS(ranked, "\tㄕㄨ1ㄅㄠ1\t");
  CHECK(ranked.ends_with("\tㄕㄨ1/ㄅㄠ1"));
}

TEST_CASE("ids are ready for the model") {
  const TemporaryFolder folder;
  const std::string piper = folder.write("voice.onnx.json", R"({"phoneme_id_map": {
    "_": [0], "^": [1], "$": [2], "sh": [20], "u": [49], "1": [64], "。": [69]}})");
  CHECK(voiced("piper --format ids --vocabulary " + piper, "书。\n\n书") ==
        "1 20 49 64 0 69 0 2\n\n1 20 49 64 0 2");
  const std::string kokoro =
      folder.write("config.json", R"({"vocab": {",": 3, " ": 16, "ʂ": 130, "u": 63, "→": 171}})");
  CHECK(voiced("kokoro --format ids --vocabulary " + kokoro, "书，书") ==
        "0 130 63 171 3 16 130 63 171 0");
  CHECK_CONTAINS(voiced("kokoro --format json --vocabulary " + kokoro, "书"),
                 R"("ids":[0,130,63,171,0])");

  const Outcome missing = run_voice("piper --vocabulary " + piper, "书\n书。树");
  CHECK(missing.status == 1);
  CHECK(missing.output == "sh u 1\n");
  CHECK_CONTAINS(missing.errors, "line 2, column 3: the token \"4\" for 树 is not in " + piper);
}

TEST_CASE("a user's own target is a file") {
  const TemporaryFolder folder;
  const std::string own = folder.write(
      "mine.tsv", "langdu-voice\t1\r\nbase\tpaddle\r\nbreak\t4\tsil\r\nmark\t。\t{none}\r\n");
  CHECK(voiced(own, "书。") == "sh u1 sil");
  const Outcome bad = run_voice(folder.write("bad.tsv", "langdu-voice\t1\ntones\tsung\n"), "书");
  CHECK(bad.status == 1);
  CHECK_CONTAINS(bad.errors, "bad.tsv:2: ");
}

TEST_CASE("bad usage says what is needed") {
  const Outcome unknown = run_voice("pipper", "书");
  CHECK(unknown.status == 2);
  CHECK_CONTAINS(unknown.errors, " piper ");
  CHECK(run_voice("piper --format ids", "").status == 2);
  CHECK(shell("langdu read --format tokens").status == 2);
  CHECK(shell("langdu read --vocabulary tokens.txt").status == 2);
  CHECK(run_voice("piper --vocabulary no-such.txt", "").status == 1);
}

}  // namespace
}  // namespace langdu::test
