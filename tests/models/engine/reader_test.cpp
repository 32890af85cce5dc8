#include "models/engine/reader.h"

#include <array>

#include "core/text/utf8.h"
#include "models/output/formats.h"
#include "tests/support/allocations.h"
#include "tests/support/check.h"
#include "tests/support/shell.h"

namespace langdu::test {
namespace {

Reader real_reader() {
  return Reader(std::make_shared<Engine>(Image::open(build_path("langdu.image")), Settings()));
}

std::string read_as(Reader& reader, std::string_view name) {
  const Format& format = format_named(name);
  reader.analyse(format.needs);
  std::string output;
  format.write(reader.utterance(), output);
  return output;
}

TEST_CASE("a warm reader allocates nothing") {
  Reader reader = real_reader();
  std::string output;
  const auto read = [&] {
    reader.read("2016年，曾志明和孩子们在New York花了$35，高高兴兴地玩儿了一会儿。",
                Layer::kSpoken);
    output.clear();
    format_named("spoken").write(reader.utterance(), output);
  };
  read();
  const std::size_t warm = allocation_count();
  read();
  CHECK(warm > 0);
  CHECK(allocation_count() == warm);
}

void check_layers(const Utterance& utterance) {
  std::uint32_t end = 0;
  for (const Word& word : utterance.words) {
    const ByteSpan span = utterance.span_of(word);
    REQUIRE((end <= span.begin && span.begin < span.end && span.end <= utterance.text.size()));
    end = span.end;
    for (const Syllable& syllable : utterance.syllables_of(word)) {
      CHECK((span.begin <= syllable.span.begin && syllable.span.end <= span.end));
      CHECK(Pinyin::parse(syllable.pinyin.text()) == syllable.pinyin);
      CHECK((syllable.spoken || syllable.pinyin.text() == "er5"));
    }
  }
}

TEST_CASE("in any text, words cover all but the spaces, in order, and every syllable is legal") {
  const std::u32string common = U"一不儿了的长行第老鼠小好想曾阿尔们万年點個·，。0129.%-:$aZ *#\"😀";
  std::uint32_t seed = 3;
  const auto below = [&](std::size_t bound) {
    seed = seed * 1664525 + 1013904223;
    return static_cast<char32_t>((seed >> 8U) % bound);
  };
  const auto without_spaces = [](std::string text) {
    std::erase(text, ' ');
    return text;
  };
  Reader reader = real_reader();
  for (int round = 0; round < 5000; ++round) {
    std::string text;
    for (std::size_t count = below(12); count > 0; --count) {
      const std::array choices = {common[below(common.size())], common[below(common.size())],
                                  static_cast<char32_t>(0x3001 + below(0xA000)),
                                  static_cast<char32_t>(0xE000 + below(0x23000))};
      append_utf8(text, choices.at(below(choices.size())));
    }
    CAPTURE(text);
    reader.read(text, Layer::kWords);
    CHECK(without_spaces(read_as(reader, "words")) == without_spaces(text));
    const std::string layer_by_layer = read_as(reader, "json");
    check_layers(reader.utterance());
    reader.read(text, Layer::kIpa);
    CHECK(read_as(reader, "json") == layer_by_layer);
  }
}

}  // namespace
}  // namespace langdu::test
