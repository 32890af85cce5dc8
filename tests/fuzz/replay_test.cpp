#include "core/text/fields.h"
#include "core/text/utf8.h"
#include "tests/fuzz/harness.h"
#include "tests/fuzz/reading.h"
#include "tests/fuzz/targets.h"
#include "tests/support/check.h"
#include "tests/support/sanitizers.h"
#include "tests/support/shell.h"

namespace langdu::fuzz {
namespace {

TEST_CASE("every target passes its seeds, among which are all that the fuzzer ever found") {
  for (const Target& target : kTargets) {
    const std::string folder = test::source_path("tests/fuzz/seeds/") + std::string(target.name);
    const TextFile names{"ls", test::shell("ls '" + folder + "'").output};
    CHECK_MESSAGE(!names.text.empty(), folder);
    for (const Line& name : lines_of(names)) {
      const std::string path = folder + "/" + std::string(name.text);
      CAPTURE(path);
      CHECK_NOTHROW(target.run(read_bytes(path)));
    }
  }
}

// Strings of all of Unicode, with enough of what the stages look for to reach their corners.
class RandomText {
 public:
  std::string text() {
    std::string text;
    for (std::size_t count = below(10); count > 0; --count) {
      switch (below(8)) {
        case 0: append_utf8(text, below(0x3400)); break;
        case 1: append_utf8(text, 0x3400 + below(0xD800 - 0x3400)); break;
        case 2: append_utf8(text, 0xE000 + below(below(2) == 0 ? 0x14000 : 0x102000)); break;
        default: text += one_of(kFragments);
      }
    }
    return text;
  }

  // Stretches of text, some of them inside markup that is right whatever they hold.
  std::string marked_text(bool ssml) {
    std::string marked;
    for (std::size_t count = 1 + below(3); count > 0; --count) {
      std::string inner = text();
      std::erase_if(inner, [](char byte) { return test::contains({"\0\n<&{}|", 7}, {&byte, 1}); });
      const std::string_view form = one_of(ssml ? kElements : kBraces);
      const std::size_t gap = form.find('%');
      marked.append(form.substr(0, gap)).append(inner).append(form.substr(gap + 1));
    }
    return marked;
  }

 private:
  static constexpr std::string_view kFragments =
      "一|不|儿|了|的|长|行|第|老鼠|小|好|想|曾|阿尔|们|万|年|點|個|·|，|。|0|1|2|9|.|%|-|:|/"
      "|$|℃|km|a|Z|"
      "iPhone|WTO| "
      "|\t|\n|*|**|#|`|[|](a.b)|\"|😀|👍|\u200B|\u0301|\uFE0F|\u3000|々|○|２|⾏|½|①|花儿|银行";
  static constexpr std::string_view kElements =
      "%|<s>%</s>|<w>%一</w>|%<break/>|%<break strength='none'/>|<mark name='m'/>%|%&lt;|"
      "<sub alias='2个A'>%词</sub>|%<phoneme ph='hang2'>行</phoneme>|<![CDATA[%一]]>|"
      "<say-as interpret-as='characters'>%</say-as>|<say-as interpret-as='name'>%</say-as>|"
      "<say-as interpret-as='digits'>%</say-as>";
  static constexpr std::string_view kBraces = "%;{%一|};{%词|2个A};%{#0};%{#2};%{{;%{行|hang2}";

  char32_t below(std::size_t bound) {
    seed_ = seed_ * 6364136223846793005U + 1442695040888963407U;
    return static_cast<char32_t>((seed_ >> 33U) % bound);
  }

  std::string_view one_of(std::string_view list) {
    const std::vector<std::string_view> choices = split(list, list == kBraces ? ';' : '|');
    return choices[below(choices.size())];
  }

  std::uint64_t seed_ = 1;
};

TEST_CASE("in any text and any markup, spans are in order and whole, and syllables are legal") {
  RandomText random;
  for (const std::string_view markup : {"none", "markdown", "inline", "ssml"}) {
    for (const auto setup : {CheckedReader::Setup::kDefault, CheckedReader::Setup::kCustom}) {
      CheckedReader reader(markup.data(), setup);
      const bool is_marked = markup == "inline" || markup == "ssml";
      for (int round = 0; round < (test::kSanitized ? 100 : 1000); ++round) {
        const std::string text = is_marked ? random.marked_text(markup == "ssml") : random.text();
        CAPTURE(markup);
        CAPTURE(text);
        CHECK_NOTHROW(expect(reader.read(text), "the text is read"));
        if (round % 10 == 0) CHECK_NOTHROW(reader.check_alternatives());
        if (round % 10 == 0) CHECK_NOTHROW(reader.check_stream(text));
      }
    }
  }
}

}  // namespace
}  // namespace langdu::fuzz
