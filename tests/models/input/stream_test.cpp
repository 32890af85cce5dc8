#include <algorithm>

#include "models/stream/sentence_splitter.h"
#include "tests/models/input/reading.h"
#include "tests/support/check.h"

namespace langdu {
namespace {

// The sentences that are ready, each with a bar after it.
std::string ready(SentenceSplitter& splitter) {
  std::string text;
  while (const auto sentence = splitter.next()) text.append(sentence->text) += '|';
  return text;
}

std::string sentences(std::string_view text, bool ssml = false) {
  SentenceSplitter splitter(ssml);
  splitter.feed(text);
  splitter.finish();
  return ready(splitter);
}

TEST_CASE("a stream is cut at the ends of sentences and nowhere else") {
  for (const std::string expected :
       {"你好。|再见！|！好吗?|好|", "涨了3.14倍.|好|", "Dr. Li of the U.S. Army came. |He left.|",
        "见a.cn/b?c=1。|", "1. 第一\n|\n2. 第二|", "他说：“走吧。”|好。|", "“走。|快走！”|好|",
        "看《你好！世界》。|", "[好。对](a.cn)。|", "想了想……Wait... No|"}) {
    std::string text = expected;
    std::erase(text, '|');
    CHECK(sentences(text) == expected);
  }
  CHECK(sentences(" \n").empty());
  CHECK(sentences("<speak>好。\n好</speak><s>好</s>\n好", true) ==
        "<speak>好。\n好</speak>|<s>好</s>\n|好|");
}

TEST_CASE("a sentence comes as soon as it is safe") {
  SentenceSplitter splitter;
  splitter.feed("你好\xE3\x80");
  CHECK(ready(splitter).empty());
  splitter.feed("\x82涨了3.");
  CHECK(ready(splitter) == "你好。|");
  splitter.feed("5倍");
  CHECK(ready(splitter).empty());
  splitter.finish();
  CHECK(ready(splitter) == "涨了3.5倍|");
  splitter.feed("好。");
  CHECK(splitter.next().value_or(SentenceSplitter::Sentence{"", 1}).offset == 0);
}

TEST_CASE("text without an end is cut before it grows without bound") {
  for (const char* unit : {"很长很长，", "长", "9", "("}) {
    SentenceSplitter splitter;
    for (int i = 0; i < 20000; ++i) splitter.feed(unit);
    const std::string first = ready(splitter);
    CHECK(first.find('|') <= 16 * SentenceEnd::kLongSentence);
  }
}

// The JSON of each sentence after its offset. `piece` gives the size of each piece.
template <class Piece>
std::string streamed(test::Reading& reading, std::string_view text, Piece piece) {
  std::string results;
  const auto drain = [&] {
    langdu_text sentence{};
    std::uint64_t offset = 0;
    while (cli::call(langdu_reader_next, reading.reader(), LANGDU_LAYER_WORDS, &sentence, &offset),
           sentence.length != 0) {
      CHECK(text.substr(offset, sentence.length) == cli::view(sentence));
      results.append(std::to_string(offset)).append(reading.format("json"));
    }
  };
  for (std::size_t offset = 0; offset < text.size();) {
    const std::string_view bytes = text.substr(offset, piece());
    cli::call(langdu_reader_feed, reading.reader(), bytes.data(), bytes.size());
    offset += bytes.size();
    drain();
  }
  cli::call(langdu_reader_finish, reading.reader());
  drain();
  return results;
}

TEST_CASE("any chunking gives the result of the whole") {
  const std::vector<std::string> parts = {"银行", "𫟼", "3.14", "Mr.", "Go", ".",  " ",
                                          "。",   "！", "?",    "“",   "”",  "\"", "（",
                                          "）",   "\n", "**",   "😀",   "，"};
  test::Reading reading;
  std::uint32_t state = 7;
  const auto below = [&](std::size_t limit) {
    state = state * 1664525 + 1013904223;
    return (state >> 16U) % limit;
  };
  for (int trial = 0; trial < 200; ++trial) {
    std::string text;
    for (int i = 0; i < 30; ++i) text += parts[below(parts.size())];
    const std::string whole = streamed(reading, text, [&] { return text.size(); });
    CHECK(streamed(reading, text, [] { return 1; }) == whole);
    CHECK(streamed(reading, text, [&] { return below(12); }) == whole);
  }
}

TEST_CASE("the sentences of a stream are spoken as the whole text is") {
  const std::string text = "银行在哪里？他说：“很好。”买了3.5斤。\n- **不要**走！OK. Bye";
  std::string joined = test::shell("langdu read --stream -f spoken", text).output;
  CHECK(std::ranges::count(joined, '\n') == 6);
  std::ranges::replace(joined, '\n', ' ');
  CHECK(joined == test::Reading().as("spoken", text) + " ");
}

TEST_CASE("a stream goes on after a sentence with invalid bytes") {
  test::Reading reading;
  const std::string text = "坏\xFF。好。";
  cli::call(langdu_reader_feed, reading.reader(), text.data(), text.size());
  langdu_text sentence{};
  const auto next = [&] {
    return langdu_reader_next(reading.reader(), LANGDU_LAYER_PINYIN, &sentence, nullptr, nullptr);
  };
  CHECK(next() == LANGDU_ERROR_INPUT);
  CHECK(next() == LANGDU_OK);
  CHECK(reading.format("pinyin") == "hao3 。");
}

TEST_CASE("the command answers while its input is still open") {
  const auto answer = [](const std::string& options, const std::string& text) {
    return test::shell("coproc langdu read -f pinyin " + options + "; printf '" + text +
                       "' >&${COPROC[1]}; read -t 100 line <&${COPROC[0]}; echo $line")
        .output;
  };
  CHECK(answer("", "你好\\n再") == "ni3 hao3\n");
  CHECK(answer("--stream", "你好。再") == "ni3 hao3 。\n");
}

}  // namespace
}  // namespace langdu
