#include <unicode/ucnv.h>

#include <vector>

#include "core/text/encoding.h"
#include "core/text/line_decoder.h"
#include "core/text/text_file.h"
#include "core/text/utf8.h"
#include "tests/support/check.h"
#include "tests/support/corpora.h"
#include "tests/support/temporary_folder.h"

namespace langdu {
namespace {

using namespace std::string_literals;
using test::error_of;

// Empty if the encoding lacks one of the characters.
std::string encoded(std::string_view text, const char* encoding) {
  std::string bytes(4 * text.size() + 4, '\0');
  UErrorCode status = U_ZERO_ERROR;
  const int size = ucnv_convert(encoding, "UTF-8", bytes.data(), static_cast<int>(bytes.size()),
                                text.data(), static_cast<int>(text.size()), &status);
  bytes.resize(static_cast<std::size_t>(size));
  std::string back(text.size(), '\0');
  ucnv_convert("UTF-8", encoding, back.data(), static_cast<int>(back.size()), bytes.data(), size,
               &status);
  return back == text ? bytes : "";
}

std::string from_file(std::string_view bytes, const Decoding& decoding = {}) {
  const test::TemporaryFolder folder;
  return read_text_file(folder.write("a.txt", bytes), decoding).text;
}

std::string ready_lines(LineDecoder& decoder) {
  std::string text;
  while (const std::optional<Line> line = decoder.next_line()) text.append(line->text) += '\n';
  return text;
}

std::string from_pipe(std::string_view bytes, std::size_t piece, const Decoding& decoding = {}) {
  LineDecoder decoder("pipe", decoding);
  std::string text;
  for (std::size_t offset = 0; offset < bytes.size(); offset += piece) {
    decoder.feed(bytes.substr(offset, piece));
    text += ready_lines(decoder);
  }
  decoder.finish();
  return text + ready_lines(decoder);
}

TEST_CASE("every encoding and line end gives the clean text, from a file or in any pieces") {
  const std::string clean = "id 1\n\n上面不下雨，我們有2個女兒。\n好\n";
  for (const std::string& end : {"\n"s, "\r\n"s, "\r"s}) {
    std::string text;
    for (const char byte : clean) text += byte == '\n' ? end : std::string(1, byte);
    for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "GB18030", "Big5"}) {
      for (const std::string& mark : {""s, "\uFEFF"s}) {
        const std::string bytes = encoded(mark + text, encoding);
        if (bytes.empty() || (mark.empty() && encoding == "UTF-32LE"s)) continue;
        INFO(encoding, " mark ", mark.size(), " line end ", end.size());
        CHECK(from_file(bytes) == clean);
        for (std::size_t piece = 1; piece <= bytes.size(); ++piece) {
          CHECK_MESSAGE(from_pipe(bytes, piece) == clean, piece);
        }
      }
    }
  }
}

TEST_CASE("characters beyond the BMP survive the converter's buffer") {
  std::string text = "a";
  for (int i = 0; i < 5000; ++i) text += "𠮷";
  CHECK(from_file(encoded("\uFEFF" + text + "b" + text, "UTF-16LE")) == text + "b" + text);
  CHECK(from_file(encoded(text, "GB18030"), {"gbk"}) == text);
}

TEST_CASE("a few characters are enough to tell GB18030 from Big5") {
  for (const char* text : {"你好", "中文", "联通", "重庆\tchong2 qing4", "今天天气很好", "小学"}) {
    CHECK(from_file(encoded(text, "GB18030")) == text);
  }
  for (const char* text : {"你好", "中文", "謝謝你", "重慶\tchong2 qing4", "今天天氣很好"}) {
    CHECK(from_file(encoded(text, "Big5")) == text);
  }
}

TEST_CASE("UTF-8 in other alphabets is not taken for ideographs") {
  for (const std::string& text : {"café"s, "25°"s, "λ"s, "да"s, "nǚ"s, "θɪŋ"s, "a\0b\n"s, ""s}) {
    CHECK(from_file(text) == text);
  }
}

TEST_CASE("bytes that read well in two encodings are refused, unless one is named") {
  const std::string bytes = "\xB7\xBD\n";
  CHECK_CONTAINS(error_of([&] { from_file(bytes); }), "\"方\" in GB18030, \"源\" in Big5");
  CHECK_CONTAINS(error_of([&] { from_pipe(bytes, 1); }), "pipe:1: too little text");
  CHECK(from_file(bytes, {"big5"}) == "源\n");
  CHECK(from_pipe(bytes + encoded("我们走吧\n", "GB18030"), 1) == "方\n我们走吧\n");
}

TEST_CASE("a named encoding yields to a byte order mark, and must exist") {
  CHECK(from_file("\uFEFF你好", {"gb18030"}) == "你好");
  CHECK(from_file("caf\xE9", {"latin1"}) == "café");
  CHECK(from_file(encoded("你好", "UTF-16LE"), {"utf-16"}) == "你好");
  CHECK(from_file(encoded("你好", "UTF-16BE"), {"utf-16"}) == "你好");
  CHECK_CONTAINS(error_of([] { LineDecoder("pipe", {"klingon"}); }), "unknown encoding");
}

TEST_CASE("invalid bytes are named by line and offset, or replaced") {
  const std::string bytes = "你好\n再\xFF见\n";
  CHECK_CONTAINS(error_of([&] { from_file(bytes); }),
                 "a.txt:2: invalid UTF-8: byte 0xFF at offset 10");
  CHECK(from_file(bytes, {"", true}) == "你好\n再\uFFFD见\n");
  CHECK(from_pipe("你好\xE4\xB8", 1, {"", true}) == "你好\uFFFD\n");
  CHECK_CONTAINS(error_of([] { from_file("un caf\xE9 tr\xE8s chaud"); }), "0xE9 at offset 6");

  const std::string legacy = "ab\n" + encoded("我们都是好朋友", "GB18030") + "\xC4";
  CHECK_CONTAINS(error_of([&] { from_pipe(legacy, 1); }),
                 "pipe:2: invalid GB18030: byte 0xC4 at offset 17");
  CHECK(from_file(legacy, {"", true}) == "ab\n我们都是好朋友\uFFFD");
}

TEST_CASE("a pipe gives each line as soon as it ends, and those before an error") {
  LineDecoder decoder("pipe");
  decoder.feed("one\r");
  CHECK(ready_lines(decoder) == "one\n");
  decoder.feed("\n你");
  CHECK(ready_lines(decoder).empty());
  decoder.feed("好\n");
  CHECK(ready_lines(decoder) == "你好\n");
  decoder.feed("three\n\xFF\n");
  CHECK(decoder.next_line()->place.line == 3);
  CHECK_CONTAINS(error_of([&] { decoder.next_line(); }), "pipe:4: invalid UTF-8");
}

TEST_CASE("the first four characters of a sentence are almost never misread") {
  for (const char* encoding : {"GB18030", "Big5"}) {
    const auto path = test::corpus(encoding == "Big5"s ? "measure-only/sighan/as.txt"
                                                       : "measure-only/sighan/msr.txt");
    if (!path) return;
    const TextFile file = read_text_file(*path);
    std::size_t all = 0;
    std::size_t right = 0;
    std::size_t wrong = 0;
    for (const Line& line : lines_of(file)) {
      std::u32string text = to_utf32(line.text);
      std::erase(text, U' ');
      const std::string bytes = encoded(to_utf8(text.substr(0, 4)), encoding);
      if (bytes.size() != 8) continue;
      const EncodingGuess guess = choose_encoding(bytes, "");
      ++all;
      if (!guess.rival.empty()) continue;
      if (guess.encoding == encoding) ++right;
      if (guess.encoding != encoding && guess.encoding != "UTF-8") ++wrong;
    }
    MESSAGE(std::string(encoding), ": of ", all, ", ", right, " right and ", wrong, " misread");
    CHECK(right * 100 >= all * 98);
    CHECK(wrong * 500 <= all);
  }
}

}  // namespace
}  // namespace langdu
